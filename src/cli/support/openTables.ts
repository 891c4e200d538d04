import { InvalidArgumentError, type Command } from 'commander';
import { tableNameOf, type TableFile, type TableReading } from '../../design/data/reading.ts';
import { readTables } from '../../design/data/readTables.ts';
import type { Table } from '../../design/model/design.ts';
import { ReadError } from '../../protocol/xml/readError.ts';
import { Refusal, report } from './messages.ts';
import { bytesOf, Unreadable } from './openFile.ts';

export interface TableFlags {
  sheet?: string;
  encoding?: string;
  /** From 1. */
  reading?: number;
  keepRows?: boolean;
}

const ENCODINGS_NAMED = 5;

export function addTableOptions(command: Command): Command {
  return command
    .option('--sheet <sheet>', "a workbook's sheet, by name or number; all reads every sheet")
    .option('--encoding <name>', "the text's encoding, such as windows-1251")
    .option('--reading <number>', 'which way to read a file that has several', readingNumber)
    .option('--keep-rows', 'keep total and units rows');
}

function readingNumber(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('A reading is a whole number from 1.');
}

/** The main table comes first. `-` reads standard input. Where the app would ask, it refuses. */
export async function openTables(file: string, flags: TableFlags = {}): Promise<Table[]> {
  const read = await readFile(file, flags);
  refuseDoubtfulEncoding(file, read);
  const { tables, leftOut, keepable } = chosenReading(file, read.readings, flags);
  const notes = [...leftOut];
  if (keepable.length > 0) notes.push('Pass --keep-rows to keep total and units rows.');
  report(file, read.repairs);
  report(
    file,
    notes.map((message) => ({ severity: 'note', rule: 'left-out', message })),
  );
  return tables;
}

async function readFile(file: string, flags: TableFlags): Promise<TableFile> {
  const { sheet, encoding, keepRows } = flags;
  const name = file === '-' ? 'Table' : tableNameOf(file);
  try {
    return await readTables(await bytesOf(file), { name, sheet, encoding, keepRows });
  } catch (error) {
    throw error instanceof ReadError ? new Unreadable(file, error) : error;
  }
}

function refuseDoubtfulEncoding(file: string, { encoding }: TableFile): void {
  if (encoding?.certainty !== 'doubtful') return;
  const likeliest = encoding.choices.slice(0, ENCODINGS_NAMED);
  const choices = likeliest.map(({ name, sample }) => `--encoding ${name}: ${sample}`);
  throw question(`${file} is not UTF-8. Pass its encoding; the likeliest is first:`, choices);
}

function chosenReading(file: string, readings: TableReading[], flags: TableFlags): TableReading {
  const isSettled = flags.reading !== undefined || readings.length === 1;
  const chosen = readings[(flags.reading ?? 1) - 1];
  if (isSettled && chosen) return chosen;

  const sheets = new Set(readings.map(({ sheet }) => sheet));
  if (sheets.size > 1) {
    const choices = [...sheets].map((sheet) => `--sheet "${sheet}"`);
    throw question(`${file} has several sheets. Pass one of:`, choices);
  }
  const choices = readings.map(({ description, tables }, index) => {
    const columns = tables[0]?.columns.slice(0, 5).join(' | ');
    return `--reading ${index + 1}: ${description} (${columns})`;
  });
  const cause = isSettled ? `has no reading ${flags.reading}` : 'can be read in more than one way';
  throw question(`${file} ${cause}. Pass one of:`, choices);
}

function question(heading: string, choices: string[]): Refusal {
  // Text from the file must not steer the terminal.
  const lines = [heading, ...choices].map((line) => line.replace(/\p{Cc}/gu, ' '));
  return new Refusal(lines.join('\n  '));
}
