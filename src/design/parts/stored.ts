// Between the grouped form and references.
import { childrenOf, elementsOf, type PacketNode } from '../../protocol/packet/node.ts';
import { withFields } from '../../protocol/packet/tree.ts';
import type { Design, Part } from '../model/design.ts';
import { grouped } from './group.ts';
import { listOf, mapUses, marked, partIdOf, useOf, usesIn } from './marks.ts';

/** Of a part with one element, these are set for each use. */
export type OwnSettings = Pick<PacketNode, 'repeat' | 'showIf'>;

export const NO_SETTINGS: OwnSettings = { repeat: undefined, showIf: undefined };

function settingsOf({ repeat, showIf }: OwnSettings): OwnSettings {
  return { repeat, showIf };
}

/** Splits a grouped use into what it shares with the other uses, and what is its own. */
export function contentOf(use: PacketNode): { elements: PacketNode[]; own: OwnSettings } {
  return split(elementsOf(withReferences(use)));
}

function split(elements: PacketNode[]): { elements: PacketNode[]; own: OwnSettings } {
  const [only] = elements;
  if (!only || elements.length > 1) return { elements, own: NO_SETTINGS };
  return { elements: [withFields(only, NO_SETTINGS)], own: settingsOf(only) };
}

export function withReferences(node: PacketNode): PacketNode {
  return mapUses(node, (use, id) => [withFields(useOf(id), split(elementsOf(use)).own)]);
}

/** Fills each reference with new elements. `partsFault` must have passed them. */
export function filled(node: PacketNode, parts: readonly Part[]): PacketNode {
  return mapUses(node, (reference, id) => {
    return [useOf(id, childrenOf(filled(listOf(elementsFor(reference, parts)), parts)))];
  });
}

/** New copies of what a reference stands for, in which other parts are still references. */
export function elementsFor(reference: PacketNode, parts: readonly Part[]): PacketNode[] {
  const { elements = [] } = parts.find(({ id }) => id === partIdOf(reference)) ?? {};
  const own = elements.length === 1 ? settingsOf(reference) : {};
  return elements.map((element) => withFields(structuredClone(element), own));
}

/** The design as files, links and storage hold it: each part once. */
export function storedForm(design: Design): Design {
  if (!design.parts) return design;
  const screens = design.screens.map((screen) => {
    return { ...screen, packet: withReferences(grouped(screen.packet)) };
  });
  return { ...design, screens };
}

export function fromStoredForm(stored: Design): Design {
  const { parts } = stored;
  if (!parts) return stored;
  const screens = stored.screens.map((screen) => {
    return { ...screen, packet: marked(filled(screen.packet, parts)) };
  });
  return { ...stored, screens };
}

/** Marked elements as the clipboard holds them, with the parts that they use whole. */
export function storedElements(
  nodes: readonly PacketNode[],
  parts: readonly Part[] = [],
): { elements: PacketNode[]; parts?: Part[] } {
  const list = grouped(listOf(nodes));
  const ids = new Set(usesIn(list).map(partIdOf));
  const used = parts.filter(({ id }) => ids.has(id));
  return { elements: elementsOf(withReferences(list)), parts: used.length > 0 ? used : undefined };
}

export function fromStoredElements(
  elements: readonly PacketNode[],
  parts: readonly Part[],
): PacketNode[] {
  return elementsOf(marked(filled(listOf(elements), parts)));
}
