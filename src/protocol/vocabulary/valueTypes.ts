// What XML Schema accepts for each type that the protocol uses.

const MAX_UNSIGNED = 4_294_967_295;

const DATE_TIME =
  /^(-?(?:[1-9]\d{4,}|\d{4}))-(\d\d)-(\d\d)T(\d\d):(\d\d):(\d\d(?:\.\d+)?)(?:Z|[+-](\d\d):(\d\d))?$/;
const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const MAX_ZONE_MINUTES = 14 * 60;

export function isBoolean(text: string): boolean {
  return /^(true|false|1|0)$/.test(text);
}

export function isInteger(text: string): boolean {
  return /^[+-]?\d+$/.test(text);
}

export function isUnsigned(text: string): boolean {
  return /^\+?\d+$/.test(text) && Number(text) <= MAX_UNSIGNED;
}

export function isDouble(text: string): boolean {
  return /^([+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?|-?INF|NaN)$/.test(text);
}

export function isDateTime(text: string): boolean {
  const parts = DATE_TIME.exec(text)?.slice(1);
  if (!parts) return false;
  const numbers = parts.map((part) => Number(part ?? 0));
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = numbers;
  const [zoneHours = 0, zoneMinutes = 0] = numbers.slice(6);

  const isDay = year !== 0 && day >= 1 && day <= daysIn(year, month);
  const isMidnight = hour === 24 && minute === 0 && second === 0;
  const isTime = isMidnight || (hour < 24 && minute < 60 && second < 60);
  const isZone = zoneMinutes < 60 && zoneHours * 60 + zoneMinutes <= MAX_ZONE_MINUTES;
  return isDay && isTime && isZone;
}

/** Months count from 1. One that does not exist has no days. */
function daysIn(year: number, month: number): number {
  const isLeapYear = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return month === 2 && isLeapYear ? 29 : (DAYS_IN_MONTH[month - 1] ?? 0);
}

/**
 * The address with every character percent-encoded that anyURI cannot take where it stands.
 * Spaces and letters beyond ASCII are allowed, so an address that fits comes back unchanged.
 */
export function asAnyUri(address: string): string {
  const [start = ''] = /^[a-z][a-z\d+.-]*:\/\/([^/?#]*@)?\[[^\]/]*\]/i.exec(address) ?? [];
  const rest = address.slice(start.length).replace(/%(?![\da-f]{2})/gi, '%25');
  const [target = '', ...fragments] = rest.split('#');
  const encoded = target.replace(/[[\]]/g, encodeURIComponent);
  return start + encoded + (fragments.length > 0 ? `#${fragments.join('%23')}` : '');
}
