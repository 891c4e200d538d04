import { rootOf } from '../../design/edits/elements.ts';
import { accepts, spotNear, type Side, type Spot } from '../../design/edits/spots.ts';
import { resultsOf } from '../../protocol/packet/envelope.ts';
import type { PacketNode } from '../../protocol/packet/node.ts';
import { locateKey, type Located } from '../../protocol/packet/walk.ts';

export interface Point {
  clientX: number;
  clientY: number;
}

export interface DragPayload {
  /** The first of the elements. */
  node: PacketNode;
  /** The keys of the elements that are being moved; empty for a new one. */
  moving: ReadonlySet<number>;
  /** Shown by the pointer, in place of the element's name. */
  label?: string;
  /** Whether it may go into the text of an element. */
  fitsText?: (at: Located) => boolean;
}

/** A text that takes the drop. */
export interface TextSpot {
  at: Located;
  field: string;
  box: DOMRect;
}

/** An element that is drawn under the pointer. */
export interface Hovered {
  element: HTMLElement;
  at: Located;
  point: Point;
  /** Whether what is dragged may stand directly in it. */
  fitsInside: boolean;
}

export type Aim = [anchor: Located, side: Side];

/** A panel that takes drops. Only it knows how its elements are drawn. */
export interface DropSurface {
  element: HTMLElement;
  /** What scrolls when the pointer nears its edge. Absent: `element`. */
  scroller?: HTMLElement;
  /** The screen that it shows. Absent: the current one. */
  screenId?: string;
  /** The drawn element around `target`, with its key. */
  keyedAround: (target: Element) => { element: HTMLElement; key: number } | undefined;
  aim: (hovered: Hovered) => Aim;
  /** The text that the pointer is well inside. */
  textAround?: (
    target: Element,
    point: Point,
  ) => { key: number; field: string; box: DOMRect } | undefined;
  /** The box of each drawn copy of a node. */
  boxesOf: (node: PacketNode) => DOMRect[];
  /** In a tree, a parent's box does not hold its children; they follow it. */
  isTree: boolean;
}

export function textSpotAt(
  surface: DropSurface,
  packet: PacketNode,
  point: Point,
  { fitsText }: DragPayload,
): TextSpot | undefined {
  const under = fitsText && elementAt(surface, point);
  const text = under && surface.textAround?.(under, point);
  const at = text && locateKey(packet, text.key);
  return at && fitsText?.(at) ? { at, field: text.field, box: text.box } : undefined;
}

function elementAt(surface: DropSurface, { clientX, clientY }: Point): Element | undefined {
  return document
    .elementsFromPoint(clientX, clientY)
    .find((each) => surface.element.contains(each));
}

/** The legal spot nearest to the pointer. */
export function spotAt(
  surface: DropSurface,
  packet: PacketNode,
  point: Point,
  { node, moving }: DragPayload,
): Spot | undefined {
  const under = elementAt(surface, point);
  const keyed = under && surface.keyedAround(under);
  const at = keyed && locateKey(packet, keyed.key);
  // Anywhere else on the surface means the end of the results.
  if (!keyed || !at) return spotNear(resultsOf(packet) ?? rootOf(packet), 'inside', node, moving);

  const fitsInside = accepts(at, node, moving);
  const [anchor, side] = surface.aim({ element: keyed.element, at, point, fitsInside });
  return spotNear(anchor, side, node, moving);
}

export function fractionDown(element: Element, { clientY }: Point): number {
  const { top, height } = element.getBoundingClientRect();
  return (clientY - top) / height;
}
