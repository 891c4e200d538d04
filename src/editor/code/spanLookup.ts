import { keyOf } from '../../protocol/packet/identity.ts';
import type { PacketNode } from '../../protocol/packet/node.ts';
import { walk } from '../../protocol/packet/walk.ts';
import type { Spans } from '../../workspace/base/environment.ts';

export interface KeyedSpan {
  from: number;
  to: number;
  key: number | undefined;
}

/** Spans by key, in document order. `template` is the packet whose ordinals they use. */
export function keyedSpans(template: PacketNode, spans: Spans): KeyedSpan[] {
  const keys: number[] = [];
  walk(template, (node) => keys.push(keyOf(node)));
  return Array.from({ length: spans.length / 3 }, (_, index) => {
    const [from = 0, to = 0, ordinal = 0] = spans.subarray(index * 3, index * 3 + 3);
    return { from, to, key: keys[ordinal] };
  });
}

/** The innermost element around an offset. */
export function keyAt(spans: readonly KeyedSpan[], offset: number): number | undefined {
  return spans.findLast(({ from, to }) => from <= offset && offset <= to)?.key;
}
