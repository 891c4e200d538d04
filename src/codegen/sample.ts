// The input that makes a writer give what the preview shows. It holds only what the writer reads.
import { isTooLarge, sampleData, sampleInput } from '../design/answer/answer.ts';
import type { Item } from '../design/answer/screenData.ts';
import { TooLarge } from '../design/answer/size.ts';
import type { Design, Screen } from '../design/model/design.ts';
import { cell } from '../design/select/rows.ts';
import { makeNode } from '../protocol/packet/node.ts';
import { MAX_ELEMENTS } from '../protocol/xml/limits.ts';
import type { InputPart } from './expressions.ts';
import { isListOfText, type List } from './plan.ts';

/** On screen all lists together, nested ones too, show this many times `maxRows`. */
const ALLOWANCE_IN_ALL = 5;
/** A sample also holds the items that are hidden, so it can outgrow a reply that fits. */
const MAX_ITEMS = 5 * MAX_ELEMENTS;

export interface SampleContents {
  members: readonly (InputPart | List)[];
  controls: Iterable<string>;
  maxRows?: number;
}

/** Without `maxRows`, a sample past the limits throws TooLarge. */
export function sampleOf(design: Design, screen: Screen, contents: SampleContents): object {
  const { members, controls, maxRows = Infinity } = contents;
  if (maxRows === Infinity && isTooLarge(design, screen)) throw new TooLarge(screen.name);
  const input = sampleInput(design, screen);
  const data = sampleData(design, screen);
  let itemCount = 0;

  const entryOf = (list: List, owner: Item): [string, unknown[]] => {
    const limit = Math.min(list.repeat.limit ?? Infinity, maxRows);
    const repeated = makeNode('Unknown', { repeat: { ...list.repeat, limit } });
    const values: unknown[] = [];
    for (const item of data.itemsOf(repeated, owner)) {
      if (values.length > 0 && itemCount >= maxRows * ALLOWANCE_IN_ALL) break;
      if (++itemCount > MAX_ITEMS) throw new TooLarge(screen.name);
      values.push(valueOf(list, item));
    }
    return [list.names.property, values];
  };

  const valueOf = (list: List, item: Item): unknown => {
    const [row] = item.rows;
    if (isListOfText(list)) return cell(row, list.columns[0] ?? item.columns[0] ?? '');
    return Object.fromEntries([
      ...list.columns.map((column) => [column, cell(row, column)]),
      ...list.lists.map((inner) => entryOf(inner, item)),
    ]);
  };

  const form = Object.fromEntries([...controls].map((id) => [id, cell(input.form, id)]));
  const parts = { ...input, form, count: input.rows.length };
  const entries = members.map((member) => {
    return typeof member === 'string' ? [member, parts[member]] : entryOf(member, data.page);
  });
  return Object.fromEntries(entries);
}
