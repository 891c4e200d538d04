import { CONTROL_ID_MAX_LENGTH, isNcName } from '../../protocol/vocabulary/simpleTypes.ts';

/** `wanted` itself if it is free, else with the next free number. */
export function uniqueName(wanted: string, taken: ReadonlySet<string>, separator = ''): string {
  if (!taken.has(wanted)) return wanted;
  const stem = wanted.replace(new RegExp(`(?<=.)${separator}\\d{1,3}$`), '');
  let number = 2;
  while (taken.has(`${stem}${separator}${number}`)) number++;
  return `${stem}${separator}${number}`;
}

/** Makes a legal id from any text: "New Zealand" gives NewZealand. */
export function idFromText(text: string, fallback: string): string {
  const words = text.split(/[^\p{L}\p{N}_.-]+/u);
  const joined = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  const legal = [...joined].filter((character) => isNcName(`_${character}`));
  const id = legal.slice(0, CONTROL_ID_MAX_LENGTH / 2 - 8).join('');
  return isNcName(id) ? id : `${fallback}${id}`;
}

/** A name that is safe as a file's stem on every system. */
export function fileStem(name: string): string {
  const words = name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const stem = [...words.join('-')].slice(0, 60).join('') || 'design';
  return /^(con|prn|aux|nul|com\d|lpt\d)$/.test(stem) ? `${stem}-design` : stem;
}

/** What is wrong with a new name for a screen, a table or a column, if anything. */
export function nameFault(name: string, taken: readonly string[]): string | undefined {
  if (name.trim() === '') return 'It needs a name.';
  return taken.includes(name) ? 'That name is taken.' : undefined;
}
