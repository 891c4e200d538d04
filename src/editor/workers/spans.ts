import { keyOf } from '../../protocol/packet/identity.ts';
import type { PacketNode } from '../../protocol/packet/node.ts';
import { walk } from '../../protocol/packet/walk.ts';
import type { ReadLog } from '../../protocol/read/fromXmlTree.ts';
import { layOut, type Layout } from '../../protocol/write/layout.ts';
import { childElements, type XmlElement } from '../../protocol/xml/tree.ts';
import type { Spans } from '../../workspace/base/environment.ts';

/** For XML that was written from `packet`, a filled copy of `template`. */
export function spansOfWritten(template: PacketNode, packet: PacketNode, xml: XmlElement): Spans {
  const ordinals = new Map<number, number>();
  walk(template, (node) => ordinals.set(keyOf(node), ordinals.size));
  const spans: number[] = [];
  const pair = ({ node, children }: Layout, element: XmlElement | undefined): void => {
    const ordinal = node && ordinals.get(keyOf(node));
    if (ordinal !== undefined && element?.source)
      spans.push(element.source.start, element.source.end, ordinal);
    const elements = childElements(element);
    children
      .filter((child) => 'name' in child)
      .forEach((child, index) => pair(child, elements[index]));
  };
  pair(layOut(packet), xml);
  return Int32Array.from(spans);
}

export function spansOfRead(packet: PacketNode, { sources }: ReadLog): Spans {
  const spans: number[] = [];
  walk(packet, (node) => {
    const { start = 0, end = 0 } = sources.get(node) ?? {};
    spans.push(start, end, spans.length / 3);
  });
  return Int32Array.from(spans);
}
