import { keyOf } from '../../protocol/packet/identity.ts';
import {
  childrenOf,
  elementsOf,
  isNode,
  makeNode,
  type Child,
  type PacketNode,
} from '../../protocol/packet/node.ts';
import { definitionAt, fittingMeanings } from '../../protocol/packet/places.ts';
import { childAt, parentOf, type Located } from '../../protocol/packet/walk.ts';
import type { ChildRule, ElementDefinition } from '../../protocol/vocabulary/definition.ts';
import {
  childRule,
  definitionOf,
  definitionOfKind,
  UNKNOWN,
} from '../../protocol/vocabulary/index.ts';
import { wrappersBetween } from '../../protocol/vocabulary/wrappers.ts';

/** A legal place for an element, with the kinds of element to make around it, outermost first. */
export interface Spot {
  parent: Located;
  index: number;
  wrappers: string[];
}

export type Side = 'before' | 'after' | 'inside';

const NOTHING: ReadonlySet<number> = new Set();

/** Where one click should put a new element, given what is selected. */
export function sensibleSpot(anchor: Located, node: PacketNode): Spot | undefined {
  const section = definitionOf(node.type).divides ? enclosingSection(anchor) : undefined;
  if (section) return spotNear(section, 'after', node);
  return spotNear(anchor, anchor.node.type === node.type ? 'after' : 'inside', node);
}

/** The nearest legal spot, looking outwards. Elements in `moving` count as already gone. */
export function spotNear(
  anchor: Located,
  side: Side,
  node: PacketNode,
  moving: ReadonlySet<number> = NOTHING,
): Spot | undefined {
  let branch = side === 'inside' ? undefined : anchor;
  let parent = branch ? parentOf(anchor) : anchor;
  while (parent) {
    const branchIndex = branch?.path.at(-1);
    const step = side === 'before' ? 0 : 1;
    const index = branchIndex === undefined ? undefined : branchIndex + step;
    const isInsideMoved = [...parent.ancestors, parent.node].some((each) =>
      moving.has(keyOf(each)),
    );
    if (!isInsideMoved) {
      if (isFull(parent, node, moving)) return undefined;
      const spot = spotIn(parent, index, node, moving);
      if (spot) return spot;
    }
    branch = parent;
    parent = parentOf(parent);
  }
  return undefined;
}

/** Whether `node` may be a direct child of `parent`. */
export function accepts(
  parent: Located,
  node: PacketNode,
  moving: ReadonlySet<number> = NOTHING,
): boolean {
  const { children, opaque } = definitionAt(parent);
  if (node.type === 'Unknown') return !!children || !!opaque;
  return !!ruleFor(parent, node) && !isFull(parent, node, moving);
}

/** A link with an address finds no rule in a Form, although a Hyperlink may stand there. */
function ruleFor(parent: Located, node: PacketNode): ChildRule | undefined {
  const rule = childRule(definitionAt(parent), node.type);
  if (!rule || rule.tolerated) return undefined;
  return fittingMeanings(node).some(({ kind }) => kind === rule.kind) ? rule : undefined;
}

/** Whether `parent` takes only one such element, and has it. */
function isFull(parent: Located, node: PacketNode, moving: ReadonlySet<number>): boolean {
  if (!ruleFor(parent, node)?.single) return false;
  return elementsOf(parent.node, node.type).some((other) => !moving.has(keyOf(other)));
}

function enclosingSection(anchor: Located): Located | undefined {
  let located: Located | undefined = anchor;
  while (located && !definitionOf(located.node.type).divides) located = parentOf(located);
  return located;
}

function spotIn(
  parent: Located,
  index: number | undefined,
  node: PacketNode,
  moving: ReadonlySet<number>,
): Spot | undefined {
  if (accepts(parent, node, moving)) {
    return { parent, index: rankedIndex(parent, index, node.type), wrappers: [] };
  }
  const [meaning = UNKNOWN] = fittingMeanings(node);
  const wrappers = wrappersBetween(definitionAt(parent).kind, meaning.kind) ?? [];
  if (wrappers[0] === undefined) return undefined;
  const outer = definitionOfKind(wrappers[0]);

  const existing = reusable(parent, index, outer);
  if (existing && !moving.has(keyOf(existing.node))) {
    const spot = spotIn(existing, undefined, node, moving);
    if (spot) return spot;
  }
  // A full Document is no reason to make another, and the envelope is never doubled.
  const isRefused = existing && (isFull(existing, node, moving) || outer.group === 'Envelope');
  if (isRefused || !accepts(parent, makeNode(outer.type), moving)) return undefined;
  return { parent, index: rankedIndex(parent, index, outer.type), wrappers };
}

/** An existing child to add to, rather than making another of its kind. */
function reusable(
  parent: Located,
  index: number | undefined,
  { type, group }: ElementDefinition,
): Located | undefined {
  const siblings = childrenOf(parent.node);
  const isOfType = (child: Child | undefined, wanted: string): boolean => {
    return isNode(child) && child.type === wanted;
  };
  if (childRule(definitionAt(parent), type)?.single || group === 'Envelope') {
    return childAt(
      parent,
      siblings.findIndex((child) => isOfType(child, type)),
    );
  }
  // A paragraph that happens to come last is no place for new styled text.
  if (type === 'P' && index === undefined) return undefined;
  // The Form is drawn first wherever it stands, so the place beside it means nothing.
  const isAnywhere = index === undefined || isOfType(siblings[index - 1], 'Form');
  const at = isAnywhere ? siblings.length - 1 : index - 1;
  return isOfType(siblings[at], type) ? childAt(parent, at) : undefined;
}

/** The wanted index, moved as little as schema order requires. */
export function rankedIndex(parent: Located, wanted: number | undefined, type: string): number {
  const siblings = childrenOf(parent.node);
  const definition = definitionAt(parent);
  if (type === 'Form') return 0;
  // Most parents have no order to keep, and may have thousands of children.
  const hasOrder = definition.extensible || definition.children?.some((rule) => rule.rank);
  if (!hasOrder) {
    const first = siblings[0];
    const startsWithForm = isNode(first) && first.type === 'Form';
    return Math.max(wanted ?? siblings.length, startsWithForm ? 1 : 0);
  }
  const rankOf = (name: string): number => {
    if (name === 'Unknown' && definition.extensible) return Infinity;
    return childRule(definition, name)?.rank ?? 0;
  };
  const ranks = siblings.map((child) => (isNode(child) ? rankOf(child.type) : 0));
  const firstHigher = ranks.findIndex((rank) => rank > rankOf(type));
  const afterLower = ranks.findLastIndex((rank) => rank < rankOf(type)) + 1;
  const index = Math.max(wanted ?? siblings.length, afterLower);
  return firstHigher < 0 ? index : Math.min(index, firstHigher);
}
