import { quoted } from '../../checks/support/quoted.ts';
import type { Severity } from '../../protocol/read/repair.ts';
import { CATEGORIES } from '../../protocol/vocabulary/categories.ts';
import { isGuid, NIL_GUID } from '../../protocol/vocabulary/simpleTypes.ts';
import { SUCCESS } from '../../protocol/vocabulary/statuses.ts';
import { isSameHost, shownAddress } from '../../service/client/address.ts';
import {
  ServiceError,
  type Registration,
  type ServiceErrorCode,
} from '../../service/client/createClient.ts';
import type { Entry } from '../support/messages.ts';
import { isSameId } from './echoes.ts';
import { attempt } from './replyFindings.ts';
import type { Service } from './serviceFlags.ts';

export interface Registered {
  /** What queries carry. */
  domain: string;
  findings: Entry[];
}

/** What SharePoint's clients commonly send. */
export const SHAREPOINT_DOMAIN = 'QDomain';
/** After these, a query would fail in the same way. */
const HOPELESS: ServiceErrorCode[] = ['connection', 'timeout', 'unauthorized', 'redirect'];

/** Throws a ServiceError only if the service is out of reach. */
export async function register({ client, target }: Service): Promise<Registered> {
  const isSharePoint = target === 'sharepoint';
  const registration = await attempt(client.register());
  if (registration instanceof ServiceError) {
    if (HOPELESS.includes(registration.code)) throw registration;
    const { message, position } = registration;
    // SharePoint's clients need no registration.
    const severity = isSharePoint ? 'warning' : 'error';
    const findings: Entry[] = [{ severity, rule: 'registration', message, position }];
    return { domain: isSharePoint ? SHAREPOINT_DOMAIN : NIL_GUID, findings };
  }
  const findings = [
    ...registration.repairs,
    ...providerFindings(registration),
    ...pathFindings(registration, new URL(client.address)),
  ];
  const domain = isSharePoint ? SHAREPOINT_DOMAIN : registration.services[0]?.id || NIL_GUID;
  return { domain, findings };
}

function finding(severity: Severity, message: string, rule = 'registration'): Entry {
  return { severity, rule, message };
}

function providerFindings(registration: Registration): Entry[] {
  const { status, message, providerId, queryPath, type, services } = registration;
  if (status !== SUCCESS) {
    const said = message ? ` Its message is ${quoted(message)}.` : '';
    return [finding('error', `The Status is ${quoted(status)}, not SUCCESS.${said}`)];
  }
  const found: Entry[] = [];
  const list = (severity: Severity, text: string): void => void found.push(finding(severity, text));
  if (!isGuid(providerId)) list('error', `The provider's Id ${quoted(providerId)} is not a GUID.`);
  if (!queryPath) list('error', 'The provider has no QueryPath, to which Office sends queries.');
  if (type && type !== 'SOAP') list('error', `The provider's Type is ${quoted(type)}, not SOAP.`);
  if (services.length === 0) list('error', 'The provider has no Service.');
  if (services.length > 1) list('note', `Of ${services.length} services, the first is queried.`);
  for (const { id, category } of services) {
    if (!isGuid(id)) list('error', `The service's Id ${quoted(id)} is not a GUID.`);
    else if (isSameId(id, providerId)) list('error', 'A service has the Id of its provider.');
    if (category && !CATEGORIES.some((known) => known === category)) {
      list('error', `${quoted(category)} is not a Category that Office knows.`);
    }
  }
  return found;
}

function pathFindings({ queryPath, registrationPath }: Registration, given: URL): Entry[] {
  const paths = Object.entries({ QueryPath: queryPath, RegistrationPath: registrationPath });
  return paths.flatMap(([name, path]) => {
    if (path === '') return [];
    if (!/^https?:/i.test(path) || !URL.canParse(path)) {
      return [finding('error', `${name} is ${quoted(path)}, which is not a whole http address.`)];
    }
    const address = new URL(path);
    if (isSameHost(address, given)) return [];
    const message = `${name} is ${shownAddress(address)}, on another host. Office would use it, but it was not contacted.`;
    return [finding('warning', message, 'other-host')];
  });
}
