import { ReadError } from '../xml/readError.ts';
import { descend, ownText, type XmlElement } from '../xml/tree.ts';

const QUERY = 'a query, which Office sends to a service';
const REGISTRATION_REPLY = 'a registration reply (ProviderUpdate)';
const REGISTRATION_REQUEST = 'a registration request';

const KINDS = new Map([
  ['QueryPacket', QUERY],
  ['Query', QUERY],
  ['Context', `part of ${QUERY}`],
  ['ProviderUpdate', REGISTRATION_REPLY],
  ['RegistrationResponse', REGISTRATION_REPLY],
  ['Registration', REGISTRATION_REQUEST],
  ['RegistrationRequest', REGISTRATION_REQUEST],
  ['StatusResponse', "the reply to a service's Status call"],
  ['definitions', "a service's WSDL"],
]);

const WANTED = 'Open the ResponsePacket that the service returns for a query.';

/** Names XML that belongs to the conversation but is not a response. */
export function refuseOtherKinds(element: XmlElement): void {
  if (element.name === 'Fault') {
    const reason = descend(element, 'faultstring') ?? descend(element, 'Reason', 'Text');
    const said = ownText(reason).trim().slice(0, 300);
    throw new ReadError(`This is a SOAP fault, not a response. It says: ${said}`, element.source);
  }
  const kind = KINDS.get(element.name);
  if (kind) throw new ReadError(`This is ${kind}. ${WANTED}`, element.source);
}

/** HTML is seldom well-formed, so it is recognised before parsing. */
export function refuseHtml(text: string): void {
  const start = text.slice(0, 5000);
  if (!/^\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|head)[\s>]/i.test(start)) return;
  const title = /<title>([^<]{1,200})/i.exec(start)?.[1]?.trim();
  const titled = title ? ` titled "${title}"` : '';
  throw new ReadError(`This is an HTML page${titled}, perhaps a server's error page. ${WANTED}`);
}
