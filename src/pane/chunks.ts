import { siblingKey } from '../protocol/packet/identity.ts';
import { isNode, isOn, type Child } from '../protocol/packet/node.ts';
import { perNode } from '../protocol/packet/perNode.ts';

/** In lines. The first chunk is always drawn, and is more than a window shows. */
const [FIRST_LENGTH, USUAL_LENGTH] = [120, 60];
/** How many times its length a chunk may grow to by edits before it is cut again. */
const GROWTH = 2;

export interface Chunk {
  /** That of its first child. */
  key: number | string;
  children: readonly Child[];
  lines: number;
}

/** Roughly how many lines it takes in the pane. */
export function linesOf(child: Child): number {
  if (!isNode(child)) return 0;
  const isOneLine = !child.children || child.type === 'P' || isOn(child, 'collapsed');
  return isOneLine ? 1 : 1 + linesInside(child);
}

const linesInside = perNode(({ children = [] }): number => {
  return children.reduce((sum: number, child) => sum + linesOf(child), 0);
});

/**
 * Cuts a list into chunks of about the same height. The cuts of `previous` stay, so that an edit
 * touches one chunk, and never moves the edited child to another. The others stay identical.
 */
export function chunksOf(
  children: readonly Child[],
  previous: readonly Chunk[],
): [Chunk, ...Chunk[]] {
  const old = new Map(previous.map((chunk) => [chunk.key, chunk]));
  const slack = previous.length > 0 ? GROWTH : 1;
  const chunks: Chunk[] = [];
  let key: Chunk['key'] = 'first';
  let [start, lines, room] = [0, 0, FIRST_LENGTH * slack];

  const cutBefore = (end: number): void => {
    const members = children.slice(start, end);
    const known = old.get(key);
    chunks.push(
      known && areSame(known.children, members) ? known : { key, children: members, lines },
    );
    [start, lines, room] = [end, 0, USUAL_LENGTH * slack];
  };
  children.forEach((child, index) => {
    if (!isNode(child)) return;
    const childKey = siblingKey(child);
    if (lines >= room || (index > 0 && old.has(childKey))) {
      cutBefore(index);
      key = childKey;
    }
    lines += linesOf(child);
  });
  cutBefore(children.length);
  return chunks as [Chunk, ...Chunk[]];
}

function areSame(a: readonly Child[], b: readonly Child[]): boolean {
  return a.length === b.length && a.every((child, index) => child === b[index]);
}
