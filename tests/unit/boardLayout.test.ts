import fc from 'fast-check';
import { expect, it } from 'vitest';
import { layOutBoard } from '../../src/editor/board/layout.ts';
import { wireCorners } from '../../src/editor/board/wireRoutes.ts';
import { SEED } from '../support/arbitraries.ts';

const stretchesOf = (points) =>
  points.slice(1).map(([x, y], index) => {
    const [x0, y0] = points[index];
    return {
      left: Math.min(x, x0),
      right: Math.max(x, x0),
      top: Math.min(y, y0),
      bottom: Math.max(y, y0),
    };
  });
const crosses = ({ left, right, top, bottom }, { x, y, width, height }) =>
  right > x && left < x + width && bottom > y && top < y + height;
const runTogether = (a, b) =>
  (a.top === a.bottom &&
    b.top === b.bottom &&
    a.top === b.top &&
    a.left < b.right &&
    b.left < a.right) ||
  (a.left === a.right &&
    b.left === b.right &&
    a.left === b.left &&
    a.top < b.bottom &&
    b.top < a.bottom);

it('puts a small service in one row, and a large one in rows below the tallest screen', () => {
  expect(layOutBoard([300, 500], 200).boxes.map(({ x, y }) => [x, y])).toEqual([
    [0, 84],
    [264, 84],
  ]);
  const { boxes } = layOutBoard([900, ...Array(39).fill(300)], 200);
  expect(boxes[11]).toEqual({ x: 0, y: 84 + 900 + 24 + 84, width: 200, height: 300 });
});

it('leads no wire across a screen, or along the track of a wire to another screen', () => {
  const heights = fc.array(fc.integer({ min: 300, max: 900 }), { minLength: 2, maxLength: 40 });
  const links = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.integer({ min: 90, max: 290 })), {
    maxLength: 30,
  });
  const property = fc.property(heights, links, (given, pairs) => {
    const { boxes } = layOutBoard(given, 202);
    const wires = pairs
      .map(([from, to, offset]) => ({
        from: boxes[from % boxes.length],
        to: boxes[to % boxes.length],
        offset,
      }))
      .filter(({ from, to }) => from !== to);
    const routes = wireCorners(wires).map(stretchesOf);
    expect(routes.flat().filter((stretch) => boxes.some((box) => crosses(stretch, box)))).toEqual(
      [],
    );
    // The first stretch is the short way from the link to its gutter.
    const tracks = routes.flatMap((route, index) =>
      route.slice(1, 3).map((stretch) => ({ stretch, to: wires[index].to })),
    );
    expect(
      tracks.filter((a) => tracks.some((b) => a.to !== b.to && runTogether(a.stretch, b.stretch))),
    ).toEqual([]);
  });
  fc.assert(property, { seed: SEED, numRuns: 200 });
});
