import type { Repair } from '../../protocol/read/repair.ts';
import { ReadError } from '../../protocol/xml/readError.ts';
import type { Table } from '../model/design.ts';
import { NameClaims } from '../model/names.ts';

export interface TableOptions {
  /** What to call the main table. */
  name: string;
  /** A sheet's name, its number from 1, or `all`. */
  sheet?: string;
  encoding?: string;
  /** Reads total and units rows as data. */
  keepRows?: boolean;
}

export interface TableFile {
  /** At least one. Where there are several, the user chooses. */
  readings: TableReading[];
  repairs: Repair[];
  /** Absent where the encoding can make no difference. */
  encoding?: TextEncoding;
}

/** One way to read a file. */
export interface TableReading {
  description: string;
  /** The main table first, and each parent before its children. Names are unique. */
  tables: Table[];
  /** Sentences that say what is not in the tables. */
  leftOut: string[];
  /** The total and units rows among what was left out, in order. */
  keepable: KeepableRow[];
  /** The value of `sheet` that gives this reading. */
  sheet?: string;
}

export interface KeepableRow {
  /** The table's place in its reading. */
  tableIndex: number;
  /** The row's place once those before it are back. */
  rowIndex: number;
  cells: string[];
}

export interface TextEncoding {
  name: string;
  /** Western text is assumed without asking. Any other code page is for the user to confirm. */
  certainty: 'known' | 'assumed' | 'doubtful';
  /** The likeliest first. */
  choices: EncodingChoice[];
}

export interface EncodingChoice {
  name: string;
  label: string;
  /** A few words of the file, read this way. */
  sample: string;
}

export function tableNameOf(fileName: string): string {
  return fileName.replace(/^.*[\\/]/, '').replace(/(?<=.)\.\w+$/, '');
}

/** Gives the tables names that are not taken. Their relations follow. */
export function withFreeNames(tables: readonly Table[], taken: Iterable<string>): Table[] {
  const claims = new NameClaims(taken, ' ');
  return withNames(tables, new Map(tables.map(({ name }) => [name, claims.claim(name)])));
}

export function withNames(tables: readonly Table[], names: ReadonlyMap<string, string>): Table[] {
  return tables.map((table) => {
    const { parent } = table;
    const renamed = { ...table, name: names.get(table.name) ?? table.name };
    if (!parent) return renamed;
    return { ...renamed, parent: { ...parent, table: names.get(parent.table) ?? parent.table } };
  });
}

/** One reading with the tables of several. */
export function combined(readings: readonly TableReading[], description: string): TableReading {
  const all: TableReading = { description, tables: [], leftOut: [], keepable: [] };
  for (const { tables, leftOut, keepable } of readings) {
    const offset = all.tables.length;
    const taken = all.tables.map(({ name }) => name);
    const named = withFreeNames(tables, taken);
    all.tables.push(...named);
    all.leftOut.push(...leftOut.map((sentence) => `${named[0]?.name}: ${sentence}`));
    all.keepable.push(...keepable.map((row) => ({ ...row, tableIndex: row.tableIndex + offset })));
  }
  return all;
}

/** The readings of every candidate that can be read. If none can, the first refusal is thrown. */
export function readingsOfAny<Candidate>(
  candidates: readonly Candidate[],
  read: (candidate: Candidate) => TableReading[],
): TableReading[] {
  const readings: TableReading[] = [];
  let refusal: ReadError | undefined;
  for (const candidate of candidates) {
    try {
      readings.push(...read(candidate));
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
      refusal ??= error;
    }
  }
  if (refusal && readings.length === 0) throw refusal;
  return readings;
}
