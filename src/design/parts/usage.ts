// Where shared parts are used.
import { keyOf } from '../../protocol/packet/identity.ts';
import { elementsOf, type PacketNode } from '../../protocol/packet/node.ts';
import { locateKey } from '../../protocol/packet/walk.ts';
import type { Design, Part, Screen } from '../model/design.ts';
import { membersOf } from './earlier.ts';
import { grouped } from './group.ts';
import { hasMarks, listOf, partIdOf, usesIn } from './marks.ts';

export function partWithId({ parts }: Design, id: string | undefined): Part | undefined {
  return parts?.find((part) => part.id === id);
}

/** In the grouped form. */
export function usesOnScreen({ packet }: Screen, id: string): PacketNode[] {
  return usesIn(grouped(packet)).filter((use) => partIdOf(use) === id);
}

export function screensUsing(design: Design, id: string): Screen[] {
  return design.screens.filter((screen) => usesOnScreen(screen, id).length > 0);
}

export function partsUsing({ parts = [] }: Design, id: string): Part[] {
  return parts.filter(({ elements }) => usesIn(listOf(elements)).map(partIdOf).includes(id));
}

/** The grouped uses that hold all of the elements, the innermost first. */
export function usesAround(packet: PacketNode, keys: readonly number[]): PacketNode[] {
  const [first] = keys;
  if (first === undefined || !hasMarks(packet)) return [];
  const { ancestors = [] } = locateKey(grouped(packet), first) ?? {};
  return ancestors
    .filter((use) => partIdOf(use) !== undefined && keys.every((key) => locateKey(use, key)))
    .reverse();
}

export function memberKeys(use: PacketNode): number[] {
  return membersOf(use).map(keyOf);
}

/** The keys of the elements at the top of every use. */
export function markedKeys(node: PacketNode): number[] {
  if (!hasMarks(node)) return [];
  const inner = elementsOf(node).filter(hasMarks).flatMap(markedKeys);
  return node.parts ? [keyOf(node), ...inner] : inner;
}
