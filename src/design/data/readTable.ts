import Papa from 'papaparse';
import { ReadError } from '../../protocol/xml/readError.ts';
import type { Repair } from '../../protocol/read/repair.ts';
import { positionFinder } from '../../protocol/xml/lines.ts';
import { MappedText } from '../../protocol/xml/mappedText.ts';
import type { Table } from '../model/design.ts';
import { decode } from '../files/decode.ts';
import { withoutFence } from '../files/fence.ts';
import { uniqueName } from '../model/names.ts';
import { gridsFromDataSet, mayBeDataSet } from './dataSetGrids.ts';
import { refuseOversizeGrid } from './grid.ts';
import { gridFromJson } from './jsonGrid.ts';

/** One way to read a file. Where there are several, the user chooses. */
export interface TableReading extends Omit<Table, 'name'> {
  description: string;
  /** What stood above the header, and was left out. */
  title?: string;
}

type Grid = string[][];

const DELIMITERS = new Map([
  ['\t', 'tabs'],
  [';', 'semicolons'],
  [',', 'commas'],
  ['|', 'bars'],
]);
const SAMPLE_ROWS = 200;

/** Reads CSV, TSV, JSON, a DataSet or pasted cells. Every cell stays text, so 007 stays 007. */
export function readTable(input: Uint8Array | string, repairs: Repair[] = []): TableReading[] {
  const ofDecoding: Repair[] = [];
  const decoded = decode(input, ofDecoding);
  const dataSet = mayBeDataSet(decoded) ? gridsFromDataSet(input, repairs) : undefined;
  if (dataSet) return dataSet.map(({ grid, description }) => toReading(grid, description));

  repairs.push(...ofDecoding);
  const text = withoutFence(new MappedText(decoded)).text.replaceAll('\x1A', '');
  if (text.trim() === '') throw new ReadError('There is nothing in it.');
  if (text.includes('\0')) throw new ReadError('It holds NUL bytes, so it is not a text table.');
  if (/^\s*<[?!a-z]/i.test(text))
    throw new ReadError('It is XML or HTML, not CSV, TSV or JSON, nor a DataSet.');
  if (/^\s*(\{\s*["}]|\[\s*[[{\]"])/.test(text)) {
    return gridFromJson(text).map(({ grid, description }) => toReading(grid, description));
  }

  // Excel's own hint. The line stays, empty, so that line numbers hold.
  const hinted = /^"?sep=(.)"?(?=[\r\n])/i.exec(text);
  const body = text.slice(hinted?.[0].length).replace(/\r\n?/g, '\n');
  const delimiters = hinted?.[1] ? [hinted[1]] : likelyDelimiters(body);
  const readings: TableReading[] = [];
  let refusal: unknown;
  for (const delimiter of delimiters) {
    try {
      readings.push(...readingsOf(body, delimiter));
    } catch (error) {
      refusal ??= error;
    }
  }
  if (readings.length === 0) throw refusal;
  return readings;
}

function isFilled(cell: string): boolean {
  return cell.trim() !== '';
}

/** Those that split most rows into the same number of cells. With none, there is one column. */
function likelyDelimiters(text: string): string[] {
  const scores = [...DELIMITERS.keys()].map((delimiter) => {
    const options = { delimiter, preview: SAMPLE_ROWS, skipEmptyLines: 'greedy' } as const;
    const widths = Papa.parse<string[]>(text, options).data.map((row) => row.length);
    const headerWidth = widths.find((width) => width > 1);
    const usual = commonest(widths.filter((width) => width > 1));
    const agreeing = widths.filter((width) => width === usual).length;
    const split = widths.filter((width) => width > 1).length;
    const bonus = headerWidth === usual ? 0.5 : 0;
    return { delimiter, score: split * 2 < widths.length ? 0 : agreeing + split + bonus };
  });
  const best = Math.max(...scores.map(({ score }) => score));
  if (best === 0) return ['\t'];
  const tied = scores.filter(({ score }) => score === best).map(({ delimiter }) => delimiter);
  // Tabs do not get into text by chance.
  if (tied[0] === '\t') return ['\t'];
  // A list of names such as "Lee, Bo" has a first line, and others, that do not split.
  const lines = text.split('\n', SAMPLE_ROWS).filter(isFilled);
  const splits = lines.map((line) => tied.some((delimiter) => line.includes(delimiter)));
  const mayBeOneColumn = !splits[0] && splits.lastIndexOf(false) > splits.indexOf(true);
  return mayBeOneColumn ? [...tied, '\t'] : tied;
}

function commonest(numbers: number[]): number | undefined {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

function readingsOf(text: string, delimiter: string): TableReading[] {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  const [quoteError] = errors.filter((error) => error.type === 'Quotes');
  if (quoteError) {
    const position = positionFinder(text)(Math.max((quoteError.index ?? 1) - 1, 0));
    throw new ReadError('A quoted cell starts here and is not closed properly.', position);
  }
  const grid = data.filter((row) => row.some(isFilled));
  const filled = grid.slice(0, SAMPLE_ROWS).map((row) => row.filter(isFilled).length);
  if (filled.length === 0) throw new ReadError('Every cell in it is empty.');

  // A title or a note above the header fills one cell, or far fewer than the rows below.
  const widest = Math.max(...filled);
  const headerAt = filled.findIndex((count) => count >= Math.min(2, widest));
  const fullAt = filled.indexOf(widest);
  const isDoubtful = fullAt <= headerAt + 3 && (filled[headerAt] ?? 0) * 1.5 <= widest;
  const looksLikeData =
    headerAt > 0 && grid[headerAt]?.some((cell) => /^\s*-?[\d.,]+\s*$/.test(cell));
  const starts = isDoubtful ? [fullAt, headerAt] : looksLikeData ? [0, headerAt] : [headerAt];

  return starts.map((start) => {
    const header = grid[start] ?? [];
    const ragged = grid.slice(start).find((row) => row.slice(header.length).some(isFilled));
    if (ragged && starts.length === 1) {
      throw new ReadError(
        `Row ${data.indexOf(ragged) + 1} has ${ragged.length} cells, but the header has ` +
          `${header.length}. Put quotes around cells that hold ${DELIMITERS.get(delimiter)}.`,
      );
    }
    const split = widest > 1 ? `Split at ${DELIMITERS.get(delimiter) ?? delimiter}` : 'One column';
    const title = grid.slice(0, start).flat().filter(isFilled).join(' ') || undefined;
    const description = `${split}, header in row ${data.indexOf(header) + 1}`;
    return { ...toReading(grid.slice(start), description), title };
  });
}

function toReading([header = [], ...body]: Grid, description: string): TableReading {
  const width = body.reduce((most, row) => Math.max(most, row.length), header.length);
  refuseOversizeGrid(body.length, width);
  const used = Array.from({ length: width }, (_, index) => index).filter((index) => {
    return isFilled(header[index] ?? '') || body.some((row) => isFilled(row[index] ?? ''));
  });
  const names = new Set<string>();
  for (const index of used) {
    const name = header[index]?.trim().replace(/\s+/g, ' ') || `Column ${index + 1}`;
    names.add(uniqueName(name, names, ' '));
  }
  // A file typed as "a, b" has a space after every separator, which is no part of the cells.
  const isSpaced = header.length > 1 && header.slice(1).every((name) => name.startsWith(' '));
  const tidy = (cell = ''): string => (isSpaced ? cell.trimStart() : cell);
  const rows = body.map((row) => used.map((index) => tidy(row[index])));
  return { description, columns: [...names], rows };
}
