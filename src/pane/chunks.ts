import { siblingKey } from '../protocol/packet/identity.ts';
import { isNode, type Child } from '../protocol/packet/node.ts';

/** A list of at most this many children is drawn as it is. */
export const SHORT_LIST = 120;
// A prime, so that no regular spacing of keys makes every child, or none, start a chunk.
const USUAL_LENGTH = 61;

export interface Chunk {
  key: number;
  children: readonly Child[];
}

/**
 * Cuts a long list where the keys say, not by position, so that an insertion touches one chunk.
 * Chunks that are as they were in `previous` stay identical, and are not looked at again.
 */
export function chunksOf(children: readonly Child[], previous: readonly Chunk[]): Chunk[] {
  let current: Child[] = [];
  const cut = new Map([[0, current]]);
  for (const child of children) {
    const key = isNode(child) && siblingKey(child);
    if (typeof key === 'number' && key % USUAL_LENGTH === 0) cut.set(key, (current = []));
    current.push(child);
  }

  const old = new Map(previous.map((chunk) => [chunk.key, chunk]));
  return Array.from(cut, ([key, members]) => {
    const chunk = old.get(key);
    const isSame =
      chunk?.children.length === members.length &&
      members.every((child, index) => child === chunk.children[index]);
    return isSame ? chunk : { key, children: members };
  });
}
