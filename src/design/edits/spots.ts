import { keyOf } from '../../protocol/packet/identity.ts';
import {
  childrenOf,
  elementsOf,
  isNode,
  type Child,
  type PacketNode,
} from '../../protocol/packet/node.ts';
import { childRule, definitionOf, UNKNOWN } from '../../protocol/vocabulary/index.ts';
import { childAt, parentOf, type Located } from '../../protocol/packet/walk.ts';
import { wrappersBetween } from '../../protocol/vocabulary/wrappers.ts';

/** A legal place for an element, with the elements to make around it, outermost first. */
export interface Spot {
  parent: Located;
  index: number;
  wrappers: string[];
}

export type Side = 'before' | 'after' | 'inside';

const NOTHING: ReadonlySet<number> = new Set();

/** Where one click should put a new element, given what is selected. */
export function sensibleSpot(anchor: Located, type: string): Spot | undefined {
  const section = definitionOf(type).divides ? enclosingSection(anchor) : undefined;
  if (section) return spotNear(section, 'after', type);
  return spotNear(anchor, anchor.node.type === type ? 'after' : 'inside', type);
}

/** The nearest legal spot, looking outwards. Elements in `moving` count as already gone. */
export function spotNear(
  anchor: Located,
  side: Side,
  type: string,
  moving: ReadonlySet<number> = NOTHING,
): Spot | undefined {
  let branch = side === 'inside' ? undefined : anchor;
  let parent = branch ? parentOf(anchor) : anchor;
  while (parent) {
    const branchIndex = branch?.path.at(-1);
    const index = branchIndex === undefined ? undefined : branchIndex + Number(side !== 'before');
    const chain = [...parent.ancestors, parent.node];
    if (!chain.some((node) => moving.has(keyOf(node)))) {
      if (isTaken(chain, type, moving)) return undefined;
      const spot = spotIn(parent, index, type, moving);
      if (spot) return spot;
    }
    [branch, parent] = [parent, parentOf(parent)];
  }
  return undefined;
}

/** Whether `type` may be a direct child of `parent`. */
export function accepts(
  parent: Located,
  type: string,
  moving: ReadonlySet<number> = NOTHING,
): boolean {
  const chain = [...parent.ancestors, parent.node];
  const { children, opaque } = definitionOf(parent.node.type);
  if (type === UNKNOWN.type) return !!children || !!opaque;
  const rule = childRule(chain, type);
  return !!rule && !rule.tolerated && !isTaken(chain, type, moving);
}

function isTaken(chain: PacketNode[], type: string, moving: ReadonlySet<number>): boolean {
  if (!childRule(chain, type)?.single) return false;
  return elementsOf(chain.at(-1), type).some((node) => !moving.has(keyOf(node)));
}

function enclosingSection(anchor: Located): Located | undefined {
  let located: Located | undefined = anchor;
  while (located && !definitionOf(located.node.type).divides) located = parentOf(located);
  return located;
}

function spotIn(
  parent: Located,
  index: number | undefined,
  type: string,
  moving: ReadonlySet<number>,
): Spot | undefined {
  const wrappers = wrappersBetween(parent.node.type, type) ?? [];
  const [outer] = wrappers;
  // A new Image is better off in a Line, where the evidence is firmer. A moved one goes as it is.
  const isMovedBeside = index !== undefined && moving.size > 0;
  if ((outer === undefined || isMovedBeside) && accepts(parent, type, moving)) {
    return { parent, index: rankedIndex(parent, index, type), wrappers: [] };
  }
  if (outer === undefined) return undefined;

  const existing = reusable(parent, index, outer);
  if (existing && !moving.has(keyOf(existing.node))) {
    const spot = spotIn(existing, undefined, type, moving);
    if (spot) return spot;
  }
  // A full Document is no reason to make another, and the envelope is never doubled.
  const isRefused =
    existing &&
    (isTaken([parent.node, existing.node], type, moving) ||
      definitionOf(outer).group === 'Envelope');
  if (isRefused || !accepts(parent, outer, moving)) return undefined;
  return { parent, index: rankedIndex(parent, index, outer), wrappers };
}

/** An existing child to add to, rather than making another of its type. */
function reusable(parent: Located, index: number | undefined, type: string): Located | undefined {
  const siblings = childrenOf(parent.node);
  const isOfType = (child: Child | undefined, wanted: string): boolean => {
    return isNode(child) && child.type === wanted;
  };
  const isOnly = childRule([parent.node], type)?.single || definitionOf(type).group === 'Envelope';
  // The Form is drawn first wherever it stands, so the place beside it means nothing.
  const isAnywhere = index === undefined || isOfType(siblings[index - 1], 'Form');
  let at = isAnywhere ? siblings.length - 1 : index - 1;
  if (isOnly) at = siblings.findIndex((child) => isOfType(child, type));
  const isContainer = isOnly || !['P', 'Line'].includes(type) || index !== undefined;
  return isContainer && isOfType(siblings[at], type) ? childAt(parent, at) : undefined;
}

/** The wanted index, moved as little as schema order requires. */
function rankedIndex({ node }: Located, wanted: number | undefined, type: string): number {
  const siblings = childrenOf(node);
  const rules = definitionOf(node.type).children ?? [];
  // Most parents have no order to keep, and may have thousands of children.
  if (!rules.some((rule) => rule.rank || rule.single)) return wanted ?? siblings.length;
  const rankOf = (name: string): number => {
    return name === 'Form' ? -1 : (rules.find((rule) => rule.type === name)?.rank ?? 0);
  };
  const ranks = siblings.map((child) => (isNode(child) ? rankOf(child.type) : 0));
  const firstHigher = ranks.findIndex((rank) => rank > rankOf(type));
  const afterLower = ranks.findLastIndex((rank) => rank < rankOf(type)) + 1;
  const index = Math.max(wanted ?? siblings.length, type === UNKNOWN.type ? 0 : afterLower);
  return firstHigher < 0 ? index : Math.min(index, firstHigher);
}
