// Rows that speak about the data and are no part of it.
import { isFilled } from './grid.ts';

type Row = readonly string[];

const NUMERIC =
  /^[-−+(]?(\p{Sc}|[A-Z]{3} )?\s?[-−]?\.?\d[\d.,'’\s]*(%|\p{Sc}|[A-Z]{3}|kr|zł)?\)?$/u;
const TOTAL_WORDS =
  `(grand |overall )?totals?|sum|summe|gesamt(summe|ergebnis)?|insgesamt|totale|totaal
  |totalt|total général|total general|somme|summa|suma|razem|celkem|toplam|yhteensä|i alt|итого|всего
  |合計|合计|総計|总计|합계`.replace(/\n */g, '');
const TOTAL = new RegExp(`^(${TOTAL_WORDS})( ?\\(.*\\))? ?:?$`, 'i');
const SUBTOTAL = /^(sub-? ?total|zwischensumme|sous-total|subtotaal|小計|小计) ?:?$/i;
const UNIT_WORDS =
  `[kcmµμn]?m[²³23]?|[kmµμ]?g|t|[mcd]?l|[mµμ]?s|sec|min|h|hrs?|hours|days|years|in|inch(es)?
  |ft|mi|mph|lbs?|oz|pcs|pieces|units?|each|count|[kmg]?wh?|[km]?[va]|[kmg]?hz|[kmgt]b|[hkm]?pa|bar|psi
  |k?j|kcal|mol|ppm|rpm|°[cf]?|deg|k|n|%|\\p{Sc}|usd|eur|gbp|jpy|chf|cad|aud|cny|sek`.replace(
    /\n */g,
    '',
  );
const UNIT = new RegExp(`^(\\(.+\\)|\\[.+\\]|(in )?(${UNIT_WORDS})(/(${UNIT_WORDS}))?)$`, 'iu');
const NO_UNIT = /^([-–—]?|units?:?|text|\(.*\)|\[.*\])$/i;

export function isNumeric(cell: string): boolean {
  return NUMERIC.test(cell.trim());
}

/** The kind of each such row, by its index, in order. */
export function asideRows(rows: readonly Row[]): Map<number, 'units' | 'total'> {
  const aside = new Map<number, 'units' | 'total'>();
  // Further up, "Total" is as likely a name. The first row is never a total of others.
  const lastOfData = Math.max(
    rows.findLastIndex((row) => !isSummary(row, TOTAL)),
    0,
  );
  if (isUnitsRow(rows[0] ?? [], rows.slice(1, lastOfData + 1))) aside.set(0, 'units');
  rows.forEach((row, index) => {
    if (index > lastOfData || (index > 0 && isSummary(row, SUBTOTAL))) aside.set(index, 'total');
  });
  return aside;
}

function isSummary(row: Row, label: RegExp): boolean {
  const [first = '', ...rest] = row.filter(isFilled).map((cell) => cell.trim());
  if (!label.test(first)) return false;
  return rest.some(isNumeric) && rest.every((cell) => isNumeric(cell) || /^[-–—]$/.test(cell));
}

/** It has units above columns of numbers, and says nothing above the others. */
function isUnitsRow(row: Row, below: readonly Row[]): boolean {
  const cells = row.map((cell) => cell.trim());
  const isUnit = cells.map((cell, column) => UNIT.test(cell) && holdsNumbers(below, column));
  return (
    isUnit.includes(true) && cells.every((cell, column) => isUnit[column] || NO_UNIT.test(cell))
  );
}

function holdsNumbers(rows: readonly Row[], column: number): boolean {
  const cells = rows.map((row) => row[column] ?? '').filter(isFilled);
  return cells.filter(isNumeric).length * 2 > cells.length;
}
