import type { PacketNode } from '../packet/node.ts';
import { soapReply } from '../wire/soap.ts';
import { toXmlTree } from './toXmlTree.ts';
import { serializeXml } from '../xml/serialize.ts';

export interface XmlOptions {
  compact?: boolean;
  /** Wrap the XML in its SOAP 1.1 reply. */
  soap?: boolean;
}

/** Writes a resolved packet, or a part of one. Only a whole packet gets an XML declaration. */
export function writeXml(node: PacketNode, options: XmlOptions = {}): string {
  const headless = node.type !== 'ResponsePacket';
  const indent = !options.compact;
  if (!options.soap) return serializeXml(toXmlTree(node), { indent, headless });

  // The packet travels as one string, so only the envelope around it is indented.
  const packet = serializeXml(toXmlTree(node), { headless });
  return serializeXml(soapReply('Query', packet), { indent });
}
