import type { Exit } from '../../design/answer/flow.ts';
import { Arrangement } from './arrangement.svelte.ts';
import { HEAD, type Box } from './layout.ts';
import { arrowheadPath, boundsOf, wireCorners, wirePath } from './wireRoutes.ts';

export interface Wire extends Exit {
  from: string;
  /** Where it leaves its screen. */
  x: number;
  y: number;
  /** Absent for a link that leads nowhere, or back to its own screen. */
  path?: string;
  arrowhead?: string;
  bounds: Box;
}

export interface ScreenExit extends Exit {
  from: string;
}

/** Where the way for no rows leaves a screen: beside its search box. */
const SEARCH_BOX_OFFSET = HEAD + 55;

export function wiresOf(exits: readonly ScreenExit[], { boxes, linkOffsets }: Arrangement): Wire[] {
  const placed = exits.flatMap((exit) => {
    const from = boxes.get(exit.from);
    if (!from) return [];
    const linkOffset =
      exit.key === undefined ? SEARCH_BOX_OFFSET : linkOffsets.get(exit.from)?.[exit.key];
    const to = exit.to === exit.from ? undefined : boxes.get(exit.to);
    return [{ exit, from, to, offset: linkOffset ?? from.height - 10 }];
  });
  const joined = placed.flatMap((each) => (each.to ? [{ ...each, to: each.to }] : []));
  const corners = wireCorners(joined);
  const cornersByExit = new Map(joined.map(({ exit }, index) => [exit, corners[index]]));

  return placed.map(({ exit, from, offset }) => {
    const points = cornersByExit.get(exit);
    const [x, y] = points?.[0] ?? [from.x + from.width, from.y + offset];
    return {
      ...exit,
      x,
      y,
      path: points && wirePath(points),
      arrowhead: points && arrowheadPath(points),
      bounds: boundsOf(points ?? [[x, y]]),
    };
  });
}
