import { ReadError } from '../../protocol/xml/readError.ts';
import { MAX_BYTES } from '../files/decode.ts';
import { MAX_ROWS } from '../model/design.ts';
import { showGeneral } from './excelNumbers.ts';
import { MAX_COLUMNS, refuseOversizeGrid } from './grid.ts';
import { SAMPLE_ROWS } from './layout.ts';
import { RichText, unescaped, type Sheet, type Workbook } from './workbook.ts';
import { damaged, scanPart, type Attributes } from './workbookParts.ts';

export interface SheetGrid {
  grid: string[][];
  /** How many formulas were saved without their result. */
  uncalculated: number;
}

/** What is left of the 20 MB that the sheets may take as CSV. */
export interface TextBudget {
  left: number;
}

export function sheetGrid(workbook: Workbook, { path }: Sheet, budget: TextBudget): SheetGrid {
  if (!workbook.parts.has(path)) throw damaged(`${path} is missing`);
  const grid: string[][] = [];
  const richText = new RichText();
  let [row, column, width, uncalculated] = [0, 0, 0, 0];
  let cell: Attributes = {};
  let value = '';
  let isFormula = false;

  const store = (text: string): void => {
    refuseExtent(row, column);
    const area = grid.length * width;
    while (grid.length < row) grid.push([]);
    width = Math.max(width, column);
    // One shared string may fill every cell, and one far cell makes all rows as wide.
    budget.left -= text.length + grid.length * width - area;
    if (budget.left < 0) {
      throw new ReadError(`As text it is over ${MAX_BYTES / 1024 / 1024} MB, which is the limit.`);
    }
    const cells = grid[row - 1] ?? [];
    while (cells.length < column) cells.push('');
    cells[column - 1] = text;
  };

  scanPart(workbook.parts, path, {
    open(name, attributes) {
      richText.open(name);
      if (name === 'dimension') {
        const last = attributes.ref?.split(':').at(-1) ?? '';
        refuseExtent(Number(last.replace(/\D/g, '')), columnNumber(last) ?? 0);
      } else if (name === 'row') {
        row = Number(attributes.r) >= 1 ? Math.floor(Number(attributes.r)) : row + 1;
        column = 0;
      } else if (name === 'c') {
        column = columnNumber(attributes.r ?? '') ?? column + 1;
        cell = attributes;
        value = '';
        isFormula = false;
      }
    },
    close(name, text) {
      richText.close(name, text);
      if (name === 'f') isFormula = true;
      if (name === 'v') value = text;
      if (name !== 'c') return;
      const shown = richText.take() || cellText(workbook, cell, value);
      if (shown !== '') store(shown);
      else if (isFormula && cell.t !== 'str') uncalculated++;
    },
  });
  return { grid, uncalculated };
}

/** Leaves room for a title. The table's own rows are counted later. */
function refuseExtent(rows: number, columns: number): void {
  if (rows > MAX_ROWS + SAMPLE_ROWS || columns > MAX_COLUMNS) refuseOversizeGrid(rows, columns);
}

/** 1 for `A7`, 27 for `AA7`. */
function columnNumber(address: string): number | undefined {
  const letters = /^\$?([A-Z]+)/.exec(address)?.[1];
  if (!letters) return undefined;
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}

function cellText(workbook: Workbook, { t: type = 'n', s, r }: Attributes, value: string): string {
  if (value === '') return '';
  if (type === 'b') return value === '1' || value === 'true' ? 'TRUE' : 'FALSE';
  if (type === 'd') return value.replace(/T00:00:00(\.0+)?Z?$/, '').replace('T', ' ');
  if (type === 's') {
    const text = workbook.strings[Number(value)];
    if (text === undefined) throw damaged(`the text of cell ${r ?? ''} is missing`);
    return text;
  }
  if (type !== 'n' || !Number.isFinite(Number(value))) return unescaped(value);
  const show = workbook.numberStyles[Number(s ?? 0)] ?? showGeneral;
  return show(Number(value));
}
