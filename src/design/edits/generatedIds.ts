// Which option ids we made up in this tab. No service can know them yet, so they may still change.
import { keyOf } from '../../protocol/packet/identity.ts';
import { textOf, type PacketNode } from '../../protocol/packet/node.ts';

// Most of what the palette makes is only tried for a place, so it is held weakly until it is added.
const fromPalette = new WeakSet<PacketNode>();
const generated = new Set<string>();

export function markFromPalette(option: PacketNode): void {
  fromPalette.add(option);
}

/** The mark outlasts other edits of the option, and lapses when someone types another id. */
export function markIdGenerated(option: PacketNode): void {
  generated.add(entryFor(option));
}

export function hasGeneratedId(option: PacketNode): boolean {
  return fromPalette.has(option) || generated.has(entryFor(option));
}

function entryFor(option: PacketNode): string {
  return `${keyOf(option)} ${textOf(option, 'id')}`;
}
