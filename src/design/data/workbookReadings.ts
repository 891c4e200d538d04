import { ReadError } from '../../protocol/xml/readError.ts';
import { MAX_BYTES } from '../files/decode.ts';
import { isFilled } from './grid.ts';
import { headerRows, readingFrom } from './layout.ts';
import { combined, type TableOptions, type TableReading } from './reading.ts';
import { MAX_TABLES } from './relatedTables.ts';
import { sheetGrid, type SheetGrid } from './sheetGrid.ts';
import { openWorkbook, type Sheet } from './workbook.ts';

const ALL_SHEETS = 'all';
const DEFAULT_NAME = /^(sheet|tabelle|feuil|hoja|foglio|blad|лист) ?\d*$/i;

/** A reading for each sheet that holds anything, and one of them all. */
export function workbookReadings(bytes: Uint8Array, options: TableOptions): TableReading[] {
  const workbook = openWorkbook(bytes);
  const chosen = chosenSheet(workbook.sheets, options.sheet);
  const sheets = chosen ? [chosen] : workbook.sheets;
  if (sheets.length > MAX_TABLES) {
    throw new ReadError(`It has ${sheets.length} sheets; the limit is ${MAX_TABLES}.`);
  }

  const budget = { left: MAX_BYTES };
  const bySheet: TableReading[][] = [];
  const refusals: string[] = [];
  for (const sheet of sheets) {
    try {
      const readings = readingsOf(sheet, sheetGrid(workbook, sheet, budget), options);
      if (readings.length > 0) bySheet.push(readings);
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
      const refusal = `The sheet "${sheet.name}" cannot be read. ${error.reason}`;
      if (budget.left < 0) throw new ReadError(refusal);
      refusals.push(refusal);
    }
  }
  if (bySheet.length === 0) throw new ReadError(refusals[0] ?? 'Every cell in it is empty.');

  let readings = bySheet.flat();
  if (bySheet.length > 1) {
    const likeliest = bySheet.flatMap((ofSheet) => ofSheet.slice(0, 1).map(namedAfterSheet));
    const all = { ...combined(likeliest, 'All sheets'), sheet: ALL_SHEETS };
    readings = options.sheet === undefined ? [...readings, all] : [all];
  }
  return readings.map((reading) => ({ ...reading, leftOut: [...refusals, ...reading.leftOut] }));
}

/** Undefined for all of them. */
function chosenSheet(sheets: Sheet[], wanted: string | undefined): Sheet | undefined {
  if (wanted === undefined) return undefined;
  const named = sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  const sheet = named ?? sheets[Number(wanted) - 1];
  if (sheet || wanted === ALL_SHEETS) return sheet;
  const names = sheets.map(({ name }) => `"${name}"`).join(', ');
  throw new ReadError(`It has no sheet "${wanted}". Its sheets are ${names}.`);
}

function readingsOf(sheet: Sheet, cells: SheetGrid, options: TableOptions): TableReading[] {
  const { grid, uncalculated } = cells;
  if (!grid.some((row) => row.some(isFilled))) return [];
  const name = DEFAULT_NAME.test(sheet.name) ? options.name : sheet.name;
  const label = `The ${sheet.isHidden ? 'hidden ' : ''}sheet "${sheet.name}"`;
  const starts = headerRows(grid);
  return starts.map((start) => {
    const reading = readingFrom(grid, start, { ...options, name });
    if (uncalculated > 0) {
      const what = uncalculated === 1 ? '1 formula' : `${uncalculated} formulas`;
      reading.leftOut.push(`Left out ${what} with no saved result. Save the workbook in Excel.`);
    }
    const description = starts.length > 1 ? `${label}, header in row ${start + 1}` : label;
    return { ...reading, description, sheet: sheet.name };
  });
}

function namedAfterSheet(reading: TableReading): TableReading {
  const tables = reading.tables.map((table) => ({ ...table, name: reading.sheet ?? table.name }));
  return { ...reading, tables };
}
