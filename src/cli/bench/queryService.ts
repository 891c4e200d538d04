import { isNcName } from '../../protocol/vocabulary/simpleTypes.ts';
import type { Query } from '../../protocol/wire/query.ts';
import { writeXml } from '../../protocol/write/writeXml.ts';
import { ServiceError } from '../../service/client/createClient.ts';
import { entryLine, Refusal, report, type Entry } from '../support/messages.ts';
import { jsonText, printJson, writeFile, writeResult, writeXmlResult } from '../support/output.ts';
import { echoFindings } from './echoes.ts';
import { register, SHAREPOINT_DOMAIN, type Registered } from './register.ts';
import { dialectOf, failureEntry } from './replyFindings.ts';
import { serviceAt, type Service, type ServiceFlags } from './serviceFlags.ts';

export interface QueryServiceFlags extends ServiceFlags {
  domain?: string;
  ex?: boolean;
  raw?: boolean;
  compact?: boolean;
  out?: string;
}

export async function queryService(
  url: string,
  query: Query,
  flags: QueryServiceFlags,
): Promise<void> {
  if (flags.ex && flags.target === 'office') {
    throw new Refusal("QueryEx is SharePoint's, so --ex cannot be used with --target office.");
  }
  refuseUnsendableForm(query);
  const service = serviceAt(url, flags.ex ? { ...flags, target: 'sharepoint' } : flags);
  const { address } = service.client;
  const { domain, findings } = await introduction(service, flags).catch((error: unknown) => {
    throw refusalFor(address, error);
  });
  try {
    await (flags.ex ? printTables : printPacket)(service, { ...query, domain }, flags);
    report(address, findings.map(asAside));
  } catch (error) {
    if (!(error instanceof ServiceError)) throw error;
    // The registration may explain the failure, unless it only failed in the same way.
    report(address, findings.filter(({ message }) => message !== error.message).map(asAside));
    if (flags.raw && error.body) printBody(error.body, flags);
    throw refusalFor(address, error);
  }
}

function refusalFor(address: string, error: unknown): unknown {
  if (!(error instanceof ServiceError)) return error;
  return new Refusal(entryLine(address, failureEntry(error, 'unreadable')));
}

function refuseUnsendableForm({ action, form }: Query): void {
  const ids = Object.keys(form);
  if (ids.length > 0 && action === undefined) {
    throw new Refusal('--set needs --control, because values travel only with a form.');
  }
  const wrong = ids.find((id) => !isNcName(id));
  if (wrong !== undefined) {
    throw new Refusal(`${JSON.stringify(wrong)} cannot be a control's id, which is an XML name.`);
  }
}

/** Office learns a service's id and QueryPath by registering. */
async function introduction(service: Service, { domain }: QueryServiceFlags): Promise<Registered> {
  if (domain === undefined && service.target !== 'sharepoint') return register(service);
  return { domain: domain ?? SHAREPOINT_DOMAIN, findings: [] };
}

/** A query is sent whatever is wrong with the registration. */
function asAside(entry: Entry): Entry {
  const severity = entry.severity === 'note' ? 'note' : 'warning';
  return { ...entry, severity, place: 'registration' };
}

async function printPacket(
  service: Service,
  query: Query,
  flags: QueryServiceFlags,
): Promise<void> {
  const reply = await service.client.query(query);
  const echoes = echoFindings(reply, dialectOf(reply, service.target));
  report(service.client.address, [...reply.repairs, ...echoes]);
  if (flags.raw) printBody(reply.body, flags);
  else writeXmlResult(harmless(writeXml(reply.packet, { compact: flags.compact })), flags);
}

async function printTables(
  service: Service,
  query: Query,
  flags: QueryServiceFlags,
): Promise<void> {
  const { tables, repairs, body } = await service.client.queryEx(query);
  report(service.client.address, repairs);
  if (flags.raw) printBody(body, flags);
  else if (flags.out === undefined) printJson(tables);
  else writeFile(flags.out, `${jsonText(tables)}\n`);
}

function printBody(body: string, { out }: QueryServiceFlags): void {
  writeResult(out === undefined ? harmless(body) : body, out);
}

/** Control characters become references, which mean the same in XML and nothing to a terminal. */
function harmless(xml: string): string {
  return xml.replace(/(?![\t\n]|\r\n)\p{Cc}/gu, (control) => `&#${control.charCodeAt(0)};`);
}
