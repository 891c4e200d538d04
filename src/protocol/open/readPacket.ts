import { fromXmlTree, newReadLog, type ReadLog } from '../read/fromXmlTree.ts';
import { isProtocolNamespace, RESPONSE_NAMESPACE } from '../vocabulary/namespaces.ts';
import type { PacketNode } from '../packet/node.ts';
import { ReadError } from '../xml/readError.ts';
import { trimSpace } from '../read/readValues.ts';
import type { Repair } from '../read/repair.ts';
import { definitionOf, UNKNOWN } from '../vocabulary/index.ts';
import type { MappedText } from '../xml/mappedText.ts';
import type { XmlElement } from '../xml/tree.ts';
import { levelOf, packetAround } from './fragments.ts';
import { isUndeclared, withProperNamespaces } from './namespaceRepair.ts';
import { unwrap, type XmlContent } from './unwrap.ts';

export interface PacketReading extends ReadLog {
  packet: PacketNode;
  /** True when the XML held only results or blocks, with no part of the envelope. */
  isLoose: boolean;
}

/** Reads a response in any of the shapes in which people have one. Throws a ReadError. */
export function readPacket(source: MappedText): PacketReading {
  const log = newReadLog();
  const content = unwrap(source, log.repairs);
  const elements = content.filter((child) => typeof child !== 'string');
  const root = elements.find((element) => element.name.toLowerCase() === 'responsepacket');

  const tree = root ? wholePacket(root, content, log.repairs) : completed(content, log.repairs);
  const isLoose = !root && levelOf(content) === 'Results';
  return { ...log, packet: fromXmlTree(tree, log), isLoose };
}

function wholePacket(root: XmlElement, content: XmlContent, repairs: Repair[]): XmlElement {
  const list = (rule: Repair['rule'], fault: string): void => {
    const message = `${fault} The pane would show nothing.`;
    repairs.push({ rule, severity: 'error', message, position: root.source });
  };
  for (const child of content) {
    if (typeof child !== 'string' && child !== root) {
      const reason = `<${child.name}> stands outside the packet. Open one packet at a time.`;
      throw new ReadError(reason, child.source);
    }
    const text = typeof child === 'string' ? trimSpace(child) : '';
    if (text) list('before-declaration', `Removed "${text.slice(0, 60)}" outside the packet.`);
  }

  if (root.name !== 'ResponsePacket') list('root-element', `Read ${root.name} as ResponsePacket.`);
  const isForeign = !isProtocolNamespace(root.namespace) && !isUndeclared(root.namespace);
  if (isForeign) list('root-element', `Read ${root.namespace} as ${RESPONSE_NAMESPACE}.`);
  return withProperNamespaces({ ...root, name: 'ResponsePacket' }, (namespace) => {
    return isUndeclared(namespace) || (isForeign && namespace === root.namespace);
  });
}

function completed(content: XmlContent, repairs: Repair[]): XmlElement {
  const elements = content.filter((child) => typeof child !== 'string');
  const isKnown = ({ name, namespace }: XmlElement): boolean => {
    const isOurs = isProtocolNamespace(namespace) || isUndeclared(namespace);
    return isOurs && definitionOf(name) !== UNKNOWN;
  };
  const [first] = elements;
  if (!first) throw new ReadError('There is no XML element in it.');
  if (!elements.some(isKnown)) {
    const where = first.namespace ? ` in ${first.namespace}` : '';
    const reason = `<${first.name}>${where} is not a ResponsePacket or a part of one.`;
    throw new ReadError(reason, first.source);
  }
  repairs.push({
    rule: 'fragment',
    severity: 'note',
    message: 'This is a part of a packet. Added the envelope and any missing namespaces.',
    position: first.source,
  });
  return withProperNamespaces(packetAround(content), (namespace) => {
    return namespace === '' || isUndeclared(namespace);
  });
}
