/** A field that is being typed: the stretch that a chosen one replaces, and the name so far. */
export interface BegunField {
  from: number;
  to: number;
  typed: string;
}

export function begunField(text: string, caret: number): BegunField | undefined {
  // `{{!` begins literal braces.
  const start = /\{\{(?!!)([^{}\n]*)$/.exec(text.slice(0, caret));
  if (!start) return undefined;
  const [rest = ''] = /^[^{}\n]*\}\}/.exec(text.slice(caret)) ?? [];
  return { from: start.index, to: caret + rest.length, typed: start[1] ?? '' };
}
