import { previewPacket } from '../design/answer/answer.ts';
import type { Design, Screen } from '../design/model/design.ts';
import { exportedScreen } from '../design/model/imageAddresses.ts';
import { keyOf } from '../protocol/packet/identity.ts';
import { elementsOf, type PacketNode } from '../protocol/packet/node.ts';
import { mapTree, withChildren } from '../protocol/packet/tree.ts';
import { findAll } from '../protocol/packet/walk.ts';
import { writeXml, type XmlOptions } from '../protocol/write/writeXml.ts';

export interface ExportOptions extends XmlOptions {
  /** A Content, Form or Document of the screen's template, to write alone. */
  result?: PacketNode;
  maxRows?: number;
}

/** The XML of a screen, filled with its sample. */
export function exportXml(design: Design, screen: Screen, options: ExportOptions = {}): string {
  const packet = previewPacket(design, exportedScreen(design, screen), options.maxRows);
  const { result } = options;
  if (!result) return writeXml(packet, options);

  const isCopy = (node: PacketNode): boolean => keyOf(node) === keyOf(result);
  if (!options.soap) {
    const copies = findAll(packet, isCopy).map(({ node }) => writeXml(node, options));
    return copies.join(options.compact ? '' : '\n');
  }
  // A SOAP reply needs a whole packet, so the result keeps its envelope.
  const narrowed = mapTree(packet, (node) => {
    return node.type === 'Results' ? withChildren(node, elementsOf(node).filter(isCopy)) : node;
  });
  return writeXml(narrowed, options);
}
