import { validateHeaderName, validateHeaderValue } from 'node:http';
import { unescape as percentDecoded } from 'node:querystring';
import { ServiceError } from './serviceError.ts';

export type HeaderValues = Record<string, string>;

export const HIDDEN = '***';
const SECRET_NAME = /auth|cookie|credential|jwt|key|pass|pwd|secret|session|sig|ticket|token/i;
const SHORTEST_SECRET = 4;
const SHORTEST_TOKEN = 8;

/** The headers under lower-case names. A user and password in the address become Basic. */
export function requestHeaders({ username, password }: URL, given: HeaderValues): HeaderValues {
  const headers = new Map<string, string>();
  if (username || password) {
    const pair = Buffer.from(percentDecoded(`${username}:${password}`));
    headers.set('authorization', `Basic ${pair.toString('base64')}`);
  }
  for (const [index, [name, value]] of Object.entries(given).entries()) {
    try {
      validateHeaderName(name);
      validateHeaderValue(name, value);
    } catch {
      const message = `Header ${index + 1} has a character that HTTP does not allow there.`;
      throw new ServiceError('bad-request', message);
    }
    headers.set(name.toLowerCase(), value);
  }
  return Object.fromEntries(headers);
}

/** Makes a function that hides the credentials wherever a service repeats them. */
export function credentialHider(address: URL, headers: HeaderValues): (text: string) => string {
  const settings = [...Object.entries(headers), ...address.searchParams];
  const asWritten = address.search.slice(1).split('&').map(nameAndValue);
  const secrets = [...settings, ...asWritten]
    .filter(([name, value]) => name !== 'host' && (SECRET_NAME.test(name) || looksLikeToken(value)))
    .flatMap(([name, value]) => [value, ...partsOf(name, value)])
    .filter((secret) => secret.length >= SHORTEST_SECRET);
  if (secrets.length === 0) return (text) => text;

  const spellings = [...new Set(secrets.flatMap(spellingsOf))].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(spellings.map(patternFor).join('|'), 'g');
  return (text) => text.replace(pattern, HIDDEN);
}

function nameAndValue(setting: string): [string, string] {
  const at = setting.indexOf('=');
  return [setting.slice(0, Math.max(at, 0)), setting.slice(at + 1)];
}

/** Whatever its name, a long value that is no ordinary word may be a token. */
function looksLikeToken(value: string): boolean {
  const isWord = /^[A-Z]?[a-z]+$/.test(value);
  return value.length >= SHORTEST_TOKEN && !isWord && !/\s|^text\/xml/.test(value);
}

/** What a service may repeat by itself: a cookie's value, a bearer token, a password. */
function partsOf(name: string, value: string): string[] {
  if (name === 'cookie') {
    const values = value.split(';').map((cookie) => nameAndValue(cookie.trim())[1]);
    return values.filter((each) => each.length >= SHORTEST_TOKEN);
  }
  const [, scheme, token] = /^(\w+) +(\S+)$/.exec(value) ?? [];
  if (!token) return [];
  if (scheme?.toLowerCase() !== 'basic') return [token];
  const pair = Buffer.from(token, 'base64').toString();
  const at = pair.indexOf(':');
  // With no password, the user name is the key.
  return [token, pair.slice(at + 1) || pair.slice(0, at)];
}

/** Inside a SOAP reply, the packet's text is escaped twice. */
function spellingsOf(secret: string): string[] {
  const escaped = (text: string): string => {
    return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  };
  return [secret, encodeURIComponent(secret), escaped(secret), escaped(escaped(secret))];
}

/** A password that is a plain word is left alone inside longer words, and as a name in XML. */
function patternFor(secret: string): string {
  if (!/^[a-z]+$/i.test(secret)) return secret.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return `(?<![A-Za-z]|</?|&lt;/?)${secret}(?![A-Za-z]|=["'&])`;
}
