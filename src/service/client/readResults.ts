// Takes each operation's result out of the body of its reply.
import { recordsByTable } from '../../design/data/dataSetGrids.ts';
import { packetFault } from '../../design/model/faults.ts';
import { DataSetError } from '../../protocol/open/dataSet.ts';
import { withoutDeclaration } from '../../protocol/open/declaration.ts';
import { excerpt } from '../../protocol/open/listing.ts';
import { isEscaped, unescape } from '../../protocol/open/mend.ts';
import { readPacket } from '../../protocol/open/readPacket.ts';
import { unwrap } from '../../protocol/open/unwrap.ts';
import { firstElement, textOf } from '../../protocol/packet/node.ts';
import type { Repair } from '../../protocol/read/repair.ts';
import { REGISTRATION_NAMESPACE, SEARCH_NAMESPACE } from '../../protocol/vocabulary/namespaces.ts';
import { toXmlTree } from '../../protocol/write/toXmlTree.ts';
import { MappedText } from '../../protocol/xml/mappedText.ts';
import { parseXml } from '../../protocol/xml/parse.ts';
import { ReadError } from '../../protocol/xml/readError.ts';
import { serializeXml } from '../../protocol/xml/serialize.ts';
import {
  childElements,
  descend,
  ownText,
  xmlElement,
  type XmlElement,
} from '../../protocol/xml/tree.ts';
import type { ProviderDetails, QueryExReply, QueryReply, Reply } from './types.ts';

const DATA_SET_AS_TEXT = /QueryExResult[^<>]{0,500}>\s*(&lt;|<!\[CDATA\[)/;

export function readQueryResult(
  body: string,
  repairs: Repair[],
): Omit<QueryReply, keyof Reply | 'query'> {
  const { packet, sources, repairs: found } = readPacket(new MappedText(body));
  const fault = packetFault(packet);
  if (fault) throw new ReadError(fault);
  for (const repair of found) repairs.push(repair);
  const response = firstElement(packet, 'Response');
  const context = firstElement(response, 'RequeryContext');
  const requeryContext = context && innerXml(toXmlTree(context));
  return { packet, sources, status: textOf(response, 'status'), requeryContext };
}

function innerXml({ children }: XmlElement): string {
  const whole = serializeXml(xmlElement('', 'holder', children), { headless: true });
  return whole.slice(whole.indexOf('>') + 1, whole.lastIndexOf('<'));
}

export function readQueryExResult(body: string, repairs: Repair[]): Pick<QueryExReply, 'tables'> {
  if (DATA_SET_AS_TEXT.test(body)) {
    throw new ReadError('QueryExResult holds a string, and a DataSet travels as child elements.');
  }
  try {
    unwrap(new MappedText(body), repairs);
  } catch (error) {
    if (!(error instanceof DataSetError)) throw error;
    const tables = Array.from(recordsByTable(error.rows), ([name, records]) => {
      return [name, records.map((record) => Object.fromEntries(record))] as const;
    });
    return { tables: Object.fromEntries(tables) };
  }
  throw new ReadError('It holds no DataSet, which is what QueryEx returns.');
}

export function readStatusResult(body: string, repairs: Repair[]): { status: string } {
  return { status: ownText(resultOf('Status', body, repairs)).trim() };
}

export function readRegistrationResult(body: string, repairs: Repair[]): ProviderDetails {
  const update = providerUpdateIn(resultOf('Registration', body, repairs), repairs);
  const provider = descend(update, 'Providers', 'Provider');
  const services = childElements(descend(provider, 'Services'), 'Service').map((service) => ({
    id: textIn(service, 'Id'),
    name: textIn(service, 'Name'),
    description: textIn(service, 'Description'),
    category: textIn(service, 'Category'),
    data: textIn(service, 'Data') || undefined,
  }));
  return {
    status: textIn(update, 'Status'),
    message: textIn(update, 'Message') || textIn(provider, 'Message'),
    providerId: textIn(provider, 'Id'),
    providerName: textIn(provider, 'Name'),
    queryPath: textIn(provider, 'QueryPath'),
    registrationPath: textIn(provider, 'RegistrationPath'),
    type: textIn(provider, 'Type'),
    revision: textIn(provider, 'Revision'),
    services,
  };
}

function textIn(parent: XmlElement | undefined, name: string): string {
  return ownText(descend(parent, name)).trim();
}

function resultOf(operation: string, body: string, repairs: Repair[]): XmlElement {
  // A sound declaration stays, so that lines and columns count from the start of the body.
  const faults: Repair[] = [];
  const rest = withoutDeclaration(new MappedText(body), faults);
  repairs.push(...faults);
  const [wrapper] = childElements(descend(parseXml(faults.length > 0 ? rest.text : body), 'Body'));
  const result = descend(wrapper, `${operation}Result`) ?? childElements(wrapper)[0];
  if (!wrapper || !result) throw new ReadError(`It has no SOAP Body with a ${operation}Result.`);
  expectName(wrapper, `${operation}Response`, SEARCH_NAMESPACE, 'soap-wrapper', repairs);
  expectName(result, `${operation}Result`, SEARCH_NAMESPACE, 'soap-wrapper', repairs);
  return result;
}

function providerUpdateIn(result: XmlElement, repairs: Repair[]): XmlElement {
  const list = (message: string): void => {
    repairs.push({ rule: 'soap-escaping', severity: 'error', message, position: result.source });
  };
  let [update] = childElements(result);
  if (update) {
    list('The ProviderUpdate travels as child elements, not as an escaped string.');
  } else {
    // Every place in the string is given as that of the element that holds it.
    let inside = new MappedText(ownText(result), () => result.source ?? { line: 1, column: 1 });
    if (isEscaped(inside.text)) {
      list('The ProviderUpdate is escaped twice.');
      inside = unescape(inside);
    }
    update = { ...parsedString(withoutDeclaration(inside, repairs)), source: result.source };
  }
  if (update.name !== 'ProviderUpdate') {
    throw new ReadError(`It holds <${update.name}>, not a ProviderUpdate.`, result.source);
  }
  expectName(update, 'ProviderUpdate', REGISTRATION_NAMESPACE, 'root-element', repairs);
  return update;
}

function parsedString({ text, positionAt }: MappedText): XmlElement {
  if (!text.includes('<')) {
    throw new ReadError(`The result is the text ${excerpt(text)}, not XML.`, positionAt(0));
  }
  try {
    return parseXml(text);
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    throw new ReadError(`In the result's string: ${error.message}`, positionAt(0));
  }
}

function expectName(
  { name, namespace, source }: XmlElement,
  rightName: string,
  rightNamespace: string,
  rule: Repair['rule'],
  repairs: Repair[],
): void {
  const list = (message: string): void => {
    repairs.push({ rule, severity: 'error', message, position: source });
  };
  if (name !== rightName) list(`The wrapper is ${name}, not ${rightName}.`);
  if (namespace !== rightNamespace) {
    list(`${name} is in ${namespace || 'no namespace'}, not ${rightNamespace}.`);
  }
}
