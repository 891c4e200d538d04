// Where screens stand on the board. No DOM.

export const GUTTER = 64;
/** Above each row of screens, for the wires that pass over it. */
export const LANE = 84;
/** From the top of a screen's name to the top of its pane. */
export const HEAD = 42;
export const BETWEEN_LANES = 12;
const ROW_GAP = 24;
const LONGEST_SINGLE_ROW = 8;

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Layout {
  boxes: Box[];
  width: number;
  height: number;
}

/** The longest row for a board of this many screens. */
export function columnsFor(screenCount: number): number {
  return Math.max(LONGEST_SINGLE_ROW, Math.ceil(Math.sqrt(screenCount * 3)));
}

/** A grid, so that the gutters run through all rows and no wire need cross a screen. */
export function layOutBoard(
  heights: readonly number[],
  width: number,
  mostColumns = columnsFor(heights.length),
): Layout {
  const columns = Math.min(heights.length, mostColumns);
  const boxes: Box[] = [];
  let y = LANE;
  let bottom = y;
  heights.forEach((height, index) => {
    const column = index % columns;
    if (column === 0 && index > 0) y = bottom + ROW_GAP + LANE;
    boxes.push({ x: column * (width + GUTTER), y, width, height });
    bottom = Math.max(bottom, y + height);
  });
  return { boxes, width: columns * (width + GUTTER) - GUTTER, height: bottom };
}

/** How high the wires of this many screens can reach. Each target takes one track at most. */
export function topOfWires(screenCount: number): number {
  return screenCount < 2 ? LANE : Math.max(LANE - BETWEEN_LANES * (screenCount + 1), 0);
}

export function boxesById(
  ids: readonly string[],
  boxes: readonly Box[],
): ReadonlyMap<string | undefined, Box> {
  return new Map(boxes.map((box, index) => [ids[index], box]));
}
