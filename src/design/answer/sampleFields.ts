import type { FieldReference, PacketNode } from '../../protocol/packet/node.ts';
import { tableNamed, type Design, type Screen, type Table } from '../model/design.ts';
import { knownReferences } from '../model/knownFields.ts';
import { holderOf, repeatOf } from '../model/scopes.ts';
import { sampleData } from './answer.ts';

export interface SampleField {
  reference: FieldReference;
  /** The table that a column is read from. */
  table?: string;
  sample: string;
}

const ROWS_LOOKED_AT = 50;

/** The fields in reach inside the last of `nodes`, which run from the root down. */
export function sampleFields(
  design: Design,
  screen: Screen,
  nodes: readonly PacketNode[],
): SampleField[] {
  const data = sampleData(design, screen);
  let item = data.page;
  for (const node of nodes) {
    const repeat = repeatOf(node);
    if (repeat) item = data.itemsOf(node, item)[0] ?? data.itemOf(repeat, item, []);
  }
  return knownReferences(design, item).map((reference) => {
    const text = data.text(reference, item);
    if (!('column' in reference)) return { reference, sample: text };
    // Where the sample has no value, the table still says what the column is like.
    const table = holderOf(item, reference)?.table;
    const sample = text || firstValues(tableNamed(design, table), reference.column)[0];
    return { reference, table, sample: sample ?? '' };
  });
}

/** The cells near the top of a column that are not blank. */
export function firstValues(table: Table | undefined, column: string): string[] {
  if (!table) return [];
  const index = table.columns.indexOf(column);
  const cells = table.rows.slice(0, ROWS_LOOKED_AT).map((row) => row[index]?.trim() ?? '');
  return cells.filter((cell) => cell !== '');
}
