import { ServiceError } from './serviceError.ts';

export function serviceAddress(url: string | URL): URL {
  const address = URL.canParse(String(url)) ? new URL(url) : undefined;
  if (address && ['http:', 'https:'].includes(address.protocol)) return address;
  // The text is not repeated, because there is no telling which part of it is a password.
  const advice = 'Start it with http:// or https://, and percent-encode a password in it.';
  throw new ServiceError('bad-request', `The service's address is not a valid URL. ${advice}`);
}

/** Without the user, the password and the query string, where credentials travel. */
export function shownAddress({ protocol, host, pathname }: URL): string {
  return `${protocol}//${host}${pathname}`;
}

/** Another scheme or port counts as another host. */
export function isSameHost(one: URL, other: URL): boolean {
  return one.protocol === other.protocol && one.host === other.host;
}

/** A path that the service names keeps the given query string, unless it has its own. */
export function withQueryString(path: URL, given: URL): URL {
  const address = new URL(path);
  address.search ||= given.search;
  return address;
}
