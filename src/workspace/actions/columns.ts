import {
  addDataElement,
  addToText,
  elementFor,
  type DataPick,
} from '../../design/edits/columns.ts';
import type { Spot } from '../../design/edits/spots.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import type { Located } from '../../protocol/packet/walk.ts';
import type { OpenDesign } from '../open/openDesign.svelte.ts';
import { spotForClick } from './adding.ts';

function labelOf({ table, column }: DataPick): string {
  return `Add ${column ?? table.name}`;
}

/** What a click does: adds an element in or after the selection. */
export function addData(current: OpenDesign, pick: DataPick): void {
  const { single } = current;
  // An element after a repeated paragraph would stand outside its repeat.
  const isRepeatedText = single?.node.type === 'P' && !!single.node.repeat;
  if (isRepeatedText && addDataToText(current, pick, single, 'children')) return;
  addDataAt(current, pick, spotForClick(current, elementFor(current.design, pick)));
}

export function addDataAt(current: OpenDesign, pick: DataPick, spot: Spot | undefined): void {
  const added = spot && addDataElement(current.design, current.screenIndex, pick, spot);
  if (added) current.edit(labelOf(pick), added.design, { keys: added.keys });
  else current.notices.show({ message: 'There is no legal place for it here.' });
}

/** Says whether the column is in reach there. */
export function addDataToText(
  current: OpenDesign,
  pick: DataPick,
  at: Located,
  field: string,
): boolean {
  const design = addToText(current.design, current.screenIndex, pick, at, field);
  if (design) current.edit(labelOf(pick), design, { keys: [keyOf(at.node)] });
  return !!design;
}
