const ID_BYTES = 6;
const FNV_PRIME = 0x01000193;

/** An id for a new design or screen. */
export function newId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(ID_BYTES));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** An id that the same text always gets, for what arrives without one. */
export function idOfText(text: string): string {
  const halves = [0x811c9dc5, 0x2545f491].map((seed) => {
    let hash = seed;
    for (let index = 0; index < text.length; index++) {
      hash = Math.imul(hash ^ text.charCodeAt(index), FNV_PRIME);
    }
    return (hash >>> 8).toString(16).padStart(ID_BYTES, '0');
  });
  return halves.join('');
}
