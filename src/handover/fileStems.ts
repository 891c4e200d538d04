import { fileStem } from '../design/model/fileStem.ts';

/** Most systems allow 255 bytes in a name, and a letter can take four. */
const MAX_LETTERS = 50;

/**
 * A stem for each name, in order. They start with their number, so no two are alike on any file
 * system, however it folds case or accents, and none is a name that Windows reserves.
 */
export function numberedStems(names: readonly string[]): string[] {
  const digits = Math.max(String(names.length).length, 2);
  return names.map((name, index) => {
    const hasLetters = /[\p{L}\p{N}]/u.test(name);
    const words = hasLetters ? fileStem(name.normalize('NFC')) : 'screen';
    const short = [...words].slice(0, MAX_LETTERS).join('').replace(/-$/, '');
    return `${String(index + 1).padStart(digits, '0')}-${short}`;
  });
}
