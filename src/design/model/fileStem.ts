/** A name that is safe as a file's stem on every system. */
export function fileStem(name: string): string {
  const words = name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const stem = [...words.join('-')].slice(0, 60).join('') || 'design';
  return /^(con|prn|aux|nul|com\d|lpt\d)$/.test(stem) ? `${stem}-design` : stem;
}
