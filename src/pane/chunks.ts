import { siblingKey } from '../protocol/packet/identity.ts';
import { isNode, isOn, type Child } from '../protocol/packet/node.ts';
import { fromChildren } from '../protocol/packet/perNode.ts';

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

/** Roughly how many lines an element takes in the pane. */
export const linesOf = fromChildren<number>((node, inner) => {
  const isOneLine = node.type === 'P' || isOn(node, 'collapsed');
  return isOneLine ? 1 : inner.reduce((sum, lines) => sum + lines, 1);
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
    const kept = known && standsAt(known, children, start) ? known : undefined;
    const keptEnd = start + (kept?.children.length ?? 0);
    let [end, lines] = [keptEnd, kept?.lines ?? 0];
    for (let child = children[end]; child !== undefined; child = children[++end]) {
      if (!isNode(child)) continue;
      const isOldCut = old.size > 0 && old.has(siblingKey(child));
      if (end > start && (lines >= room || isOldCut)) break;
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

function standsAt(chunk: Chunk, children: readonly Child[], start: number): boolean {
  return chunk.children.every((child, index) => child === children[start + index]);
}
