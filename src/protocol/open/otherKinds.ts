import { ReadError } from '../xml/readError.ts';
import { childElements, descend, textsIn, type XmlElement } from '../xml/tree.ts';

const QUERY = 'a query, which Office sends to a service';
const REGISTRATION_REPLY = 'a registration reply (ProviderUpdate)';
const REGISTRATION_REQUEST = 'a registration request';

const KINDS = new Map([
  ['QueryPacket', QUERY],
  ['Query', QUERY],
  ['QueryEx', QUERY],
  ['Context', `part of ${QUERY}`],
  ['ProviderUpdate', REGISTRATION_REPLY],
  ['RegistrationResponse', REGISTRATION_REPLY],
  ['Registration', REGISTRATION_REQUEST],
  ['RegistrationRequest', REGISTRATION_REQUEST],
  ['StatusResponse', "the reply to a service's Status call"],
  ['definitions', "a service's WSDL"],
]);

const MAX_QUOTED = 1000;
const WANTED = 'Open the ResponsePacket that the service returns for a query.';

/** Names XML that belongs to the conversation but is not a response. */
export function refuseOtherKinds(element: XmlElement): void {
  if (element.name === 'Fault') throw new ReadError(describeFault(element), element.source);
  const kind = KINDS.get(element.name);
  if (kind) throw new ReadError(`This is ${kind}. ${WANTED}`, element.source);
}

/** SOAP 1.1 and 1.2 have different names for the same parts. */
function describeFault(fault: XmlElement): string {
  const reason = descend(fault, 'faultstring') ?? descend(fault, 'Reason', 'Text');
  const detail = descend(fault, 'detail') ?? descend(fault, 'Detail');
  const detailNames = childElements(detail).map(({ name }) => `<${name}>`);
  const said = wordsOf(reason) || 'nothing.';
  const detailed = wordsOf(detail) || detailNames.slice(0, 10).join(' ');
  const start = `This is a SOAP fault, not a response. It says: ${said}`;
  return detailed ? `${start.replace(/(?<![.!?…])$/, '.')} Its detail: ${detailed}` : start;
}

function wordsOf(element: XmlElement | undefined): string {
  const words = textsIn(element).join(' ').replace(/\s+/g, ' ').trim();
  return words.length > MAX_QUOTED ? `${words.slice(0, MAX_QUOTED)}…` : words;
}

/** HTML is seldom well-formed, so it is recognised before parsing. */
export function refuseHtml(text: string): void {
  const start = text.slice(0, 5000);
  if (!/^\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|head)[\s>]/i.test(start)) return;
  const title = /<title>([^<]{1,200})/i.exec(start)?.[1]?.trim();
  const titled = title ? ` titled "${title}"` : '';
  throw new ReadError(`This is an HTML page${titled}, perhaps a server's error page. ${WANTED}`);
}
