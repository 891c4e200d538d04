// What the cells of a column mean, so that they sort and compare by value.
import { periodIn, type Period } from './dates.ts';
import { numberIn } from './numbers.ts';
import { cell, fold, remember, type Row } from './rows.ts';

/** Where several fit a column, the first is the guess. */
export const KINDS = [
  'decimalPoint',
  'decimalComma',
  'dayFirst',
  'monthFirst',
  'yesNo',
  'text',
] as const;

export type Kind = (typeof KINDS)[number];

export interface ColumnKind {
  column: string;
  kind: Kind;
}

export const YES_WORDS = [
  'true',
  'yes',
  'y',
  '1',
  'x',
  'on',
  '✓',
  '✔',
  'ja',
  'oui',
  'si',
  'sí',
  'wahr',
  'vrai',
];
const NO_WORDS = ['false', 'no', 'n', '0', 'off', '✗', 'nein', 'non', 'nee', 'falsch', 'faux'];

/** A few cells such as "n/a" do not turn a column into text. */
const SHARE_THAT_MUST_FIT = 0.8;
const TEXTS_JUDGED = 1000;
/** Codes such as 007, and numbers too long to hold exactly, are text. */
const CODE = /^(0\d+|\d{16,})$/;

export function isYes(text: string): boolean {
  return YES_WORDS.includes(text.trim().toLowerCase());
}

/** The values that a text covers: one for a number, a whole day for a date. */
export function rangeIn(text: string, kind: Kind): Period | undefined {
  if (kind === 'dayFirst' || kind === 'monthFirst') return periodIn(text, kind);
  const value = singleValueIn(text, kind);
  return value === undefined ? undefined : { from: value, to: value };
}

function singleValueIn(text: string, kind: Kind): number | undefined {
  if (kind === 'decimalPoint') return numberIn(text, '.');
  if (kind === 'decimalComma') return numberIn(text, ',');
  if (kind !== 'yesNo') return undefined;
  if (isYes(text)) return 1;
  return NO_WORDS.includes(fold(text)) ? 0 : undefined;
}

export function valuesOf(rows: readonly Row[], column: string, kind: Kind): (number | undefined)[] {
  return remember(rows, `values ${kind} ${column}`, () => {
    return rows.map((row) => rangeIn(cell(row, column), kind)?.from);
  });
}

/** The kinds that fit a column best and give it different values. Several mean: ask. */
export function possibleKinds(rows: readonly Row[], column: string): Kind[] {
  return remember(rows, `kinds ${column}`, () => {
    const texts = firstTexts(rows, column);
    if (texts.some((text) => CODE.test(text))) return ['text'];
    const readings = KINDS.flatMap((kind) => readingOf(texts, kind) ?? []);
    const fewest = Math.min(...readings.map(({ misfits }) => misfits));
    const best = readings.filter(({ misfits }) => misfits === fewest);
    const [first] = best;
    if (!first) return ['text'];
    const rivals = best.filter(({ values }) =>
      values.some((value, at) => value !== first.values[at]),
    );
    return [first, ...rivals].map(({ kind }) => kind);
  });
}

export function kindOf(
  rows: readonly Row[],
  column: string,
  given: readonly ColumnKind[] = [],
): Kind {
  const stated = given.find((each) => each.column === column);
  return stated?.kind ?? possibleKinds(rows, column)[0] ?? 'text';
}

function firstTexts(rows: readonly Row[], column: string): string[] {
  const texts = new Set<string>();
  for (const row of rows) {
    const text = cell(row, column).trim();
    if (text !== '') texts.add(text);
    if (texts.size === TEXTS_JUDGED) break;
  }
  return [...texts];
}

interface Reading {
  kind: Kind;
  values: (number | undefined)[];
  misfits: number;
}

function readingOf(texts: readonly string[], kind: Kind): Reading | undefined {
  const reading: Reading = { kind, values: [], misfits: 0 };
  for (const text of texts) {
    const value = rangeIn(text, kind)?.from;
    reading.values.push(value);
    if (value === undefined) reading.misfits++;
    if (texts.length - reading.misfits < texts.length * SHARE_THAT_MUST_FIT) return undefined;
  }
  return texts.length > 0 ? reading : undefined;
}
