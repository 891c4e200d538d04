import type { Version } from '../../workspace/base/versions.ts';

const DATES = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function timeOf({ time }: Version): string {
  return DATES.format(time);
}

export function titleOf({ label }: Version): string {
  return label || 'Automatic';
}

export function titleAndTime(version: Version): string {
  return `${titleOf(version)}, ${timeOf(version)}`;
}

export function sizeWords(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export function deletedMessage(designName: string): string {
  return `Deleted "${designName}".`;
}
