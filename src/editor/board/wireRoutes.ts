// The paths of the wires between screens. No DOM.
import { BETWEEN_LANES, GUTTER, LANE, type Box } from './layout.ts';

/** At the right of a gutter, for the arrowhead of a wire to the next screen. */
const ARROW_ROOM = 10;
/** From the top of a screen's name to the middle of its first line. */
const NAME_MIDDLE = 11;
const CORNER = 8;

export interface WireEnds {
  from: Box;
  to: Box;
  /** How far below the top of `from` the link stands. */
  offset: number;
}

type Point = readonly [x: number, y: number];

/**
 * Each wire runs up a gutter and along the lane above its target. Wires to the same screen share
 * their tracks, and wires to different screens get different ones wherever they would overlap.
 */
export function wireCorners(wires: readonly WireEnds[]): Point[][] {
  const lanes = laneLevels(wires.filter((wire) => !isNeighbour(wire)));
  const byGutter = new Map<number, WireEnds[]>();
  for (const wire of wires)
    byGutter.set(gutterOf(wire), [...(byGutter.get(gutterOf(wire)) ?? []), wire]);
  const tracks = new Map([...byGutter].map(([gutter, sharing]) => [gutter, trackOrder(sharing)]));
  return wires.map((wire) => {
    const { from, to, offset } = wire;
    const isLeftward = to.x < from.x;
    const start: Point = [isLeftward ? from.x : from.x + from.width, from.y + offset];
    const targets = tracks.get(gutterOf(wire)) ?? [];
    const x =
      gutterOf(wire) + ((GUTTER - ARROW_ROOM) * (targets.indexOf(to) + 1)) / (targets.length + 1);
    if (isNeighbour(wire)) {
      const y = to.y + NAME_MIDDLE;
      return [start, [x, start[1]], [x, y], [to.x - 4, y]];
    }
    const y = lanes.get(to) ?? to.y;
    const middle = to.x + to.width / 2;
    return [start, [x, start[1]], [x, y], [middle, y], [middle, to.y - 3]];
  });
}

function isNeighbour({ from, to }: WireEnds): boolean {
  return to.y === from.y && to.x === from.x + from.width + GUTTER;
}

function gutterOf({ from, to }: WireEnds): number {
  return to.x < from.x ? from.x - GUTTER : from.x + from.width;
}

/** Wires that turn left keep left, and those to the next screen keep right, so that few cross. */
function trackOrder(sharing: readonly WireEnds[]): Box[] {
  const rank = (each: WireEnds): number => {
    if (isNeighbour(each)) return Number.MAX_SAFE_INTEGER;
    return each.to.x < each.from.x ? -each.to.x - Number.MAX_SAFE_INTEGER / 2 : -each.to.x;
  };
  return [...new Set(sharing.toSorted((a, b) => rank(a) - rank(b)).map(({ to }) => to))];
}

/** The height of each target's track. Shorter stretches lie lower, inside the longer ones. */
function laneLevels(wires: readonly WireEnds[]): Map<Box, number> {
  const stretches = new Map<Box, { left: number; right: number; level: number }>();
  for (const wire of wires) {
    const middle = wire.to.x + wire.to.width / 2;
    const { left, right } = stretches.get(wire.to) ?? { left: middle, right: middle };
    const gutter = gutterOf(wire);
    stretches.set(wire.to, {
      left: Math.min(left, gutter),
      right: Math.max(right, gutter + GUTTER),
      level: 0,
    });
  }
  const shortestFirst = [...stretches].sort(
    ([, a], [, b]) => a.right - a.left - (b.right - b.left),
  );
  for (const [box, stretch] of shortestFirst) {
    const overlapping = shortestFirst.filter(([other, { left, right }]) => {
      return other.y === box.y && left < stretch.right && right > stretch.left;
    });
    stretch.level = 1 + Math.max(...overlapping.map(([, { level }]) => level));
  }
  const highest = Math.max(...shortestFirst.map(([, { level }]) => level));
  const spacing = Math.min(BETWEEN_LANES, (LANE - 16) / highest);
  return new Map(shortestFirst.map(([box, { level }]) => [box, box.y - 12 - level * spacing]));
}

/** An SVG path through the points, with round corners. */
export function wirePath(points: readonly Point[]): string {
  const towards = (from: Point, to: Point, most: number): string => {
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]) || 1;
    const share = Math.min(most, length / 2) / length;
    return `${from[0] + (to[0] - from[0]) * share} ${from[1] + (to[1] - from[1]) * share}`;
  };
  const steps = points.map((point, index) => {
    const [previous, next] = [points[index - 1], points[index + 1]];
    if (!previous) return `M${point.join(' ')}`;
    if (next)
      return `L${towards(point, previous, CORNER)}Q${point.join(' ')} ${towards(point, next, CORNER)}`;
    return `L${point.join(' ')}`;
  });
  return steps.join('');
}

/** A wire arrives from above or from the left. */
export function arrowheadPath(points: readonly Point[]): string {
  const [x, y] = points.at(-1) ?? [0, 0];
  const isFromAbove = points.at(-2)?.[0] === x;
  return isFromAbove ? `M${x - 4} ${y - 5}l4 5l4 -5` : `M${x - 5} ${y - 4}l5 4l-5 4`;
}

export function boundsOf(points: readonly Point[]): Box {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}
