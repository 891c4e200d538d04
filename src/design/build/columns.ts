// What each column of a table holds, judged by its name and its cells.
import { followableUrl, isEmbeddedImage } from '../../protocol/vocabulary/simpleTypes.ts';
import type { Table } from '../model/design.ts';
import { kindOf } from '../select/kinds.ts';
import { fold } from '../select/rows.ts';

/** A `value` is a number, a date, or yes or no. */
export type Holds = 'text' | 'prose' | 'value' | 'link' | 'image' | 'email';

export interface Column {
  name: string;
  label: string;
  holds: Holds;
  isAlwaysFilled: boolean;
  hasLineBreaks: boolean;
  /** 1, 2, 3 and so on, which tells a reader nothing. */
  isRowNumber: boolean;
  isRightToLeft: boolean;
  filledShare: number;
  distinctShare: number;
  averageLength: number;
}

const CELLS_JUDGED = 500;
const SHARE_THAT_MUST_FIT = 0.9;
const PROSE_LENGTH = 48;
const LINE_BREAK = /[\r\n]/;
const EMAIL = /^[\w.+'-]+@[\w-]+(\.[\w-]+)+$/;
const IMAGE_FILE = /\.(png|jpe?g|gif|bmp|webp|svg)([?#]|$)/i;
const IMAGE_NAME = /\b(image|img|photo|picture|thumb(nail)?|avatar|logo|cover|icon|bild|foto)s?\b/i;
const RIGHT_TO_LEFT = /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}]/u;

/** "unit_price" and "unitPrice" give "Unit price". */
export function labelOf(name: string): string {
  const words = name
    .replace(/(?<=\p{Ll}{2})\p{Lu}(?=\p{Ll})/gu, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/(?<=\p{Ll}{2})(?=\p{Lu}{2})/gu, ' ')
    .replace(/[\s_\p{Cc}]+|(?<=\p{L}{2})\.(?=\p{L}{2})/gu, ' ')
    .trim();
  return words.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase()) || 'Value';
}

export function describeColumns(table: Table): Column[] {
  return table.columns.map((name, index) => {
    const cells = table.rows.map((row) => (row[index] ?? '').trim());
    const filled = cells.filter((cell) => cell !== '');
    const step = Math.ceil(filled.length / CELLS_JUDGED);
    const judged = filled.filter((_, at) => at % step === 0);
    const count = Math.max(judged.length, 1);
    const averageLength = judged.reduce((sum, cell) => sum + cell.length, 0) / count;
    return {
      name,
      label: labelOf(name),
      holds: holdsOf(table, name, judged, averageLength),
      isAlwaysFilled: filled.length === cells.length,
      hasLineBreaks: filled.some((cell) => LINE_BREAK.test(cell)),
      isRowNumber: cells.every((cell, row) => cell === String(row + 1)) && isIdName(name),
      isRightToLeft: shareOf(judged, (cell) => RIGHT_TO_LEFT.test(cell)) > 0.5,
      filledShare: filled.length / Math.max(cells.length, 1),
      distinctShare: new Set(judged).size / count,
      averageLength,
    };
  });
}

export function isIdName(name: string): boolean {
  return /(^| )(id|[ug]uid|key|code|sku|isbn|slug|ref|no\.?|nr\.?|#)( \d+)?$/i.test(labelOf(name));
}

/** Whether an `equals` filter finds exactly one row for each of the column's cells. */
export function identifiesRows({ columns, rows }: Table, column: string): boolean {
  const index = columns.indexOf(column);
  const keys = new Set(rows.map((row) => fold(row[index] ?? '')));
  return keys.size === rows.length && [...keys].every((key) => /^\P{Cc}{1,100}$/u.test(key));
}

function holdsOf(table: Table, name: string, cells: string[], averageLength: number): Holds {
  const mostly = (test: (cell: string) => boolean): boolean => {
    return shareOf(cells, test) >= SHARE_THAT_MUST_FIT;
  };
  if (mostly(isEmbeddedImage)) return 'image';
  if (mostly((cell) => /^https?:\/\/\S+$/i.test(cell) && !!followableUrl(cell))) {
    const isImage = IMAGE_NAME.test(labelOf(name)) || mostly((cell) => IMAGE_FILE.test(cell));
    return isImage ? 'image' : 'link';
  }
  if (mostly((cell) => EMAIL.test(cell))) return 'email';
  if (averageLength > PROSE_LENGTH || !mostly((cell) => !LINE_BREAK.test(cell))) {
    return cells.length > 0 ? 'prose' : 'text';
  }
  const rows = cells.map((cell) => ({ [name]: cell }));
  return kindOf(rows, name, table.kinds) === 'text' ? 'text' : 'value';
}

function shareOf(cells: string[], test: (cell: string) => boolean): number {
  return cells.filter(test).length / Math.max(cells.length, 1);
}
