import { keyOf } from '../../protocol/packet/identity.ts';
import { childrenOf, isNode } from '../../protocol/packet/node.ts';
import { parentOf, type Located } from '../../protocol/packet/walk.ts';
import { accepts, rankedIndex, spotNear, type Side, type Spot } from './spots.ts';

export type Direction = 'up' | 'down' | 'in' | 'out';

/** Where one step of the keyboard takes the selected siblings, if anywhere. */
export function nudgeSpot(selected: readonly Located[], direction: Direction): Spot | undefined {
  const [first] = selected;
  const edge = direction === 'down' ? selected.at(-1) : first;
  const parent = edge && parentOf(edge);
  if (!first || !edge || !parent) return undefined;
  if (selected.some(({ ancestors }) => ancestors.at(-1) !== parent.node)) return undefined;
  const moving = new Set(selected.map(({ node }) => keyOf(node)));

  const exactly = (anchor: Located | undefined, side: Side): Spot | undefined => {
    const holder = side === 'inside' ? anchor : anchor && parentOf(anchor);
    if (!anchor || !holder || !accepts(holder, first.node, moving)) return undefined;
    const spot = spotNear(anchor, side, first.node, moving);
    return spot && side === 'inside' && spot.parent !== holder
      ? { parent: holder, index: rankedIndex(holder, undefined, first.node.type), wrappers: [] }
      : spot;
  };

  if (direction === 'out') return exactly(parent, 'after');
  if (direction === 'in') return exactly(neighbour(edge, -1), 'inside');
  const step = direction === 'up' ? -1 : 1;
  const side = direction === 'up' ? 'before' : 'after';
  const index = (edge.path.at(-1) ?? 0) + step;
  if (childrenOf(parent.node)[index] !== undefined) {
    // Even a misplaced element may change places with its siblings.
    const spot = exactly({ ...edge, path: [...parent.path, index] }, side);
    return spot ?? { parent, index: direction === 'down' ? index + 1 : index, wrappers: [] };
  }
  const cousin = exactly(neighbour(parent, step), 'inside');
  if (cousin && direction === 'down') cousin.index = rankedIndex(cousin.parent, 0, first.node.type);
  return exactly(parent, side) ?? cousin;
}

function neighbour(located: Located, step: 1 | -1): Located | undefined {
  const index = (located.path.at(-1) ?? 0) + step;
  const node = located.ancestors.at(-1)?.children?.[index];
  if (!isNode(node)) return undefined;
  return { node, path: [...located.path.slice(0, -1), index], ancestors: located.ancestors };
}
