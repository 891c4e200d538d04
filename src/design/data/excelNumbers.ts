import { format, getFormatDateInfo, isDateFormat, isValidFormat } from 'numfmt';

export type ShowNumber = (value: number) => string;

const DAYS_FROM_1900_TO_1904 = 1462;

/** The 15 digits that Excel keeps. On screen it shows fewer if the column is narrow. */
export function showGeneral(value: number): string {
  return String(Number(value.toPrecision(15)));
}

/** Shows numbers in a cell's format, and dates as ISO text, which means the same everywhere. */
export function numberShower(pattern: string, startsIn1904: boolean): ShowNumber {
  if (/^(general|@|)$/i.test(pattern) || !isValidFormat(pattern)) return showGeneral;
  const isDuration = /\[(h+|m+|s+)\]/i.test(pattern);
  if (isDuration || !isDateFormat(pattern)) {
    // A format may hide its value, which a table must not lose.
    return (value) => format(pattern, value).trim() || showGeneral(value);
  }
  const { year, month, day, hours, minutes, seconds } = getFormatDateInfo(pattern);
  const parts: string[] = [];
  if (year || month || day) parts.push('yyyy-mm-dd');
  if (hours || minutes || seconds) parts.push(seconds ? 'hh:mm:ss' : 'hh:mm');
  const iso = parts.join(' ') || 'yyyy-mm-dd';
  const offset = startsIn1904 ? DAYS_FROM_1900_TO_1904 : 0;
  return (value) => format(iso, value + offset);
}
