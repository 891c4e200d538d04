import { fold } from './rows.ts';

/** Milliseconds since 1970. A date without a time lasts its whole day. */
export interface Period {
  from: number;
  to: number;
}

const DAY = 24 * 60 * 60 * 1000;
const TIME =
  /(?:T|,?\s+)(\d{1,2}):(\d\d)(?::(\d\d(?:\.\d+)?))?\s*([ap]m)?\s*(?:Z|([-+]\d\d):?(\d\d))?$/i;
const YEAR_FIRST = /^(\d{4})\s?[-/.年]\s?(\d{1,2})\s?[-/.月]\s?(\d{1,2})[.日]?$/;
const YEAR_LAST = /^(\d{1,2})([-/.])\s?(\d{1,2})\2\s?(\d{4}|\d\d)$/;
const DAY_AND_NAME =
  /^(\d{1,2})(?:st|nd|rd|th|\.)?[-\s]+(?:de )?(\p{L}+)\.?[-,\s]+(?:de )?(\d{4}|\d\d)$/u;
const NAME_AND_DAY = /^(\p{L}+)\.?\s+(\d{1,2})(?:st|nd|rd|th)?,?\s+(\d{4})$/u;
const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl'];

/** `order` decides for dates such as 03/04/2020. A time without a zone counts as UTC. */
export function periodIn(text: string, order: 'dayFirst' | 'monthFirst'): Period | undefined {
  const plain = text.normalize('NFKC').trim();
  const time = TIME.exec(plain);
  const parts = dateParts(plain.slice(0, time?.index), order);
  if (!parts) return undefined;
  const [year = 0, month = 0, day = 0] = parts;
  const midnight = new Date(Date.UTC(year, month - 1, day));
  if (midnight.getUTCMonth() !== month - 1 || midnight.getUTCDate() !== day) return undefined;
  const from = midnight.getTime() + (time ? sinceMidnight(time) : 0);
  return { from, to: time ? from : from + DAY - 1 };
}

/** Year, month and day. */
function dateParts(text: string, order: 'dayFirst' | 'monthFirst'): number[] | undefined {
  const yearFirst = YEAR_FIRST.exec(text);
  if (yearFirst) return yearFirst.slice(1).map(Number);

  const [, first, , second, year] = YEAR_LAST.exec(text) ?? [];
  if (year) {
    const [day, month] = order === 'dayFirst' ? [first, second] : [second, first];
    return [fullYear(year), Number(month), Number(day)];
  }
  const [, day, name = '', namedYear] =
    DAY_AND_NAME.exec(text.replace(NAME_AND_DAY, '$2 $1 $3')) ?? [];
  return namedYear
    ? [fullYear(namedYear), monthNumbers().get(fold(name)) ?? 0, Number(day)]
    : undefined;
}

/** Two digits mean 1930 to 2029, as in Excel. */
function fullYear(digits: string): number {
  const year = Number(digits);
  if (digits.length === 4) return year;
  return year < 30 ? 2000 + year : 1900 + year;
}

function sinceMidnight([, hour, minute, second, half, zoneHours, zoneMinutes]: string[]): number {
  const afternoon = half?.toLowerCase() === 'pm' ? 12 : 0;
  const hours = half ? (Number(hour) % 12) + afternoon : Number(hour);
  const zoneSign = zoneHours?.startsWith('-') ? -1 : 1;
  const zone = Number(zoneHours ?? 0) * 60 + zoneSign * Number(zoneMinutes ?? 0);
  return ((hours * 60 + Number(minute) - zone) * 60 + Number(second ?? 0)) * 1000;
}

let months: Map<string, number> | undefined;

function monthNumbers(): Map<string, number> {
  if (months) return months;
  months = new Map([['sept', 9]]);
  for (const language of LANGUAGES) {
    for (const month of ['long', 'short'] as const) {
      const { format } = new Intl.DateTimeFormat(language, { month, timeZone: 'UTC' });
      for (let index = 0; index < 12; index++) {
        months.set(fold(format(Date.UTC(2000, index))).replace('.', ''), index + 1);
      }
    }
  }
  return months;
}
