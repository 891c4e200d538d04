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

  const chunkFrom = (start: number): Chunk => {
    const first = children[start];
    const key = start > 0 && isNode(first) ? siblingKey(first) : 'first';
    const room = slack * (start > 0 ? USUAL_LENGTH : FIRST_LENGTH);
    const known = old.get(key);
    const kept = known?.children.every((child, at) => child === children[start + at])
      ? known
      : undefined;
    const keptEnd = start + (kept?.children.length ?? 0);
    let [end, lines] = [keptEnd, kept?.lines ?? 0];
    for (let child = children[end]; child !== undefined; child = children[++end]) {
      if (end > start && isNode(child) && (lines >= room || old.has(siblingKey(child)))) break;
      lines += linesOf(child);
    }
    return kept && end === keptEnd ? kept : { key, children: children.slice(start, end), lines };
  };

  const chunks: [Chunk, ...Chunk[]] = [chunkFrom(0)];
  let start = chunks[0].children.length;
  while (start < children.length) {
    const chunk = chunkFrom(start);
    chunks.push(chunk);
    start += chunk.children.length;
  }
  return chunks;
}
