import { byPosition, type Opened } from '../design/files/open.ts';
import { screenAt } from '../design/model/design.ts';
import { xmlNameOf, type PacketNode } from '../protocol/packet/node.ts';
import { locatePath } from '../protocol/packet/walk.ts';
import type { Severity } from '../protocol/read/repair.ts';
import type { Target } from '../protocol/vocabulary/definition.ts';
import type { Position } from '../protocol/xml/readError.ts';
import { checkDesign } from './checkDesign.ts';

export interface PlacedProblem {
  severity: Severity;
  rule: string;
  message: string;
  position?: Position;
  screen?: string;
  /** The screen and element, where there is no line to name. */
  place?: string;
}

type Checked = Pick<Opened, 'design' | 'repairs'> & { sources: ReadonlyMap<PacketNode, Position> };

/** The repairs and the problems of a file, in the order of its text. */
export function checkOpened(
  { design, repairs, sources }: Checked,
  target?: Target,
): PlacedProblem[] {
  const problems = checkDesign({ ...design, target: target ?? design.target }).map((problem) => {
    const { name, packet } = screenAt(design, problem.screen);
    const at = problem.path && locatePath(packet, problem.path);
    const chain = at ? [...at.ancestors, at.node] : [];
    const position = chain.map((node) => sources.get(node)).findLast(Boolean);
    const place = [name, ...chain.slice(-2).map(xmlNameOf)].join(' > ');
    return { ...problem, screen: name, position, place: position ? undefined : place };
  });
  return [...repairs, ...problems].sort(byPosition);
}
