// An option's id is an XML name, and a requery reports only the id.

/** Other characters become `_x0020_` and the like, as in .NET's XmlConvert. */
export function toOptionId(text: string): string {
  const id = text.trim().replace(/^[\d.-]|[^\w.-]|_(?=x|$)/g, (character) => {
    return `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  });
  return id || '_';
}

export function fromOptionId(id: string): string {
  if (id === '_') return '';
  return id.replace(/_x([\dA-F]{4})_/g, (_, code: string) => {
    return String.fromCharCode(parseInt(code, 16));
  });
}

/** The form's values, with the text of a cell in place of each id that was made from one. */
export function withOptionTexts(
  form: Readonly<Record<string, string>>,
  controls: readonly string[],
): Record<string, string> {
  const entries = Object.entries(form).map(([control, value]) => {
    return [control, controls.includes(control) ? fromOptionId(value) : value];
  });
  return Object.fromEntries(entries);
}
