import Papa from 'papaparse';
import { positionFinder } from '../../protocol/xml/lines.ts';
import { ReadError } from '../../protocol/xml/readError.ts';
import { isFilled } from './grid.ts';
import { headerRows, readingFrom, SAMPLE_ROWS } from './layout.ts';
import { readingsOfAny, type TableOptions, type TableReading } from './reading.ts';

const DELIMITERS = new Map([
  ['\t', 'tabs'],
  [';', 'semicolons'],
  [',', 'commas'],
  ['|', 'bars'],
]);
const SAMPLE_LENGTH = 1_000_000;

/** CSV, TSV and their like. */
export function delimitedReadings(text: string, options: TableOptions): TableReading[] {
  const lines = text.replace(/\r\n?/g, '\n');
  // Excel's own hint. The line stays, empty, so that line numbers hold.
  const [hint = '', hinted] = /^"?sep=(.)"?(?=\n)/i.exec(lines) ?? [];
  const body = lines.slice(hint.length);
  const delimiters = hinted ? [hinted] : likelyDelimiters(body);
  return readingsOfAny(delimiters, (delimiter) => readingsOf(body, delimiter, options));
}

/** Those that split most rows into the same number of cells. With none, there is one column. */
function likelyDelimiters(text: string): string[] {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const scores = [...DELIMITERS.keys()].map((delimiter) => {
    const options = { delimiter, preview: SAMPLE_ROWS, skipEmptyLines: 'greedy' } as const;
    const widths = Papa.parse<string[]>(withPlainQuoting(sample, delimiter), options).data.map(
      (row) => row.length,
    );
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
  const lines = text.split('\n', SAMPLE_ROWS).filter((line) => isFilled(line));
  const splits = lines.map((line) => tied.some((delimiter) => line.includes(delimiter)));
  const mayBeOneColumn = !splits[0] && splits.lastIndexOf(false) > splits.indexOf(true);
  return mayBeOneColumn ? [...tied, '\t'] : tied;
}

function commonest(numbers: number[]): number | undefined {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** Rewrites `="007"`, and a cell that only starts with a quotation, as ordinary quoted cells. */
function withPlainQuoting(text: string, delimiter: string): string {
  const stop = `\\n\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const end = `(?![^${stop}])`;
  const formula = `="([^"\\n]*)"${end}|"=""([^"\\n]*)"""${end}`;
  const quoted = `"[^"]*(?:""[^"]*)*" *${end}`;
  const quotation = `("[^"${stop}]*"(?!")[^${stop}]+)`;
  const cells = new RegExp(`(?<![^${stop}])(?:${formula}|${quoted}|${quotation})`, 'g');
  return text.replace(cells, (cell, bare?: string, inQuotes?: string, literal?: string) => {
    const value = bare ?? inQuotes ?? literal;
    return value === undefined ? cell : `"${value.replaceAll('"', '""')}"`;
  });
}

function readingsOf(given: string, delimiter: string, options: TableOptions): TableReading[] {
  const text = withPlainQuoting(given.replace(/(?<!\n)\n+$/, ''), delimiter);
  const { data: grid, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  const quoteError = errors.find((error) => error.type === 'Quotes');
  if (quoteError) {
    const position = positionFinder(text)(Math.max((quoteError.index ?? 1) - 1, 0));
    throw new ReadError('A quoted cell starts here and is not closed properly.', position);
  }
  const separators = DELIMITERS.get(delimiter) ?? delimiter;
  const starts = headerRows(grid);
  return starts.map((start) => {
    if (starts.length === 1) refuseRagged(grid, start, separators);
    const reading = readingFrom(grid, start, options);
    const split = reading.tables[0]?.columns.length === 1 ? 'One column' : `Split at ${separators}`;
    return { ...reading, description: `${split}, header in row ${start + 1}` };
  });
}

function refuseRagged(grid: string[][], start: number, separators: string): void {
  const width = grid[start]?.length ?? 0;
  const ragged = grid.slice(start).find((row) => row.slice(width).some(isFilled));
  if (!ragged) return;
  throw new ReadError(
    `Row ${grid.indexOf(ragged) + 1} has ${ragged.length} cells, but the header has ` +
      `${width}. Put quotes around cells that hold ${separators}.`,
  );
}
