import type { Design, Part } from '../../design/model/design.ts';
import { partWithId, screensUsing } from '../../design/parts/usage.ts';
import type { PacketNode } from '../../protocol/packet/node.ts';

export function usageLabel(design: Design, { id }: Part): string {
  const { length } = screensUsing(design, id);
  if (length === 0) return 'on no screen';
  return length === 1 ? 'on 1 screen' : `on ${length} screens`;
}

/** Undefined unless the element stands at the top of a use. */
export function partLabel(design: Design, { parts }: PacketNode): string | undefined {
  const part = partWithId(design, parts?.at(-1)?.id);
  return part && `Part of ${part.name}`;
}
