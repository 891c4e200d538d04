const GUID_DIGITS = '[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}';
const GUID = new RegExp(`^(${GUID_DIGITS}|\\{${GUID_DIGITS}\\})$`, 'i');

// The ranges are those of the XML 1.0 Name production, less the colon.
const NAME_START =
  'A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D' +
  '\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';
const NAME_REST = `\\u0300-\\u036F${NAME_START}.0-9\\xB7\\u203F-\\u2040-`;
const NC_NAME = new RegExp(`^[${NAME_START}][${NAME_REST}]*$`, 'u');

export const NIL_GUID = '{00000000-0000-0000-0000-000000000000}';
export const CONTROL_ID_MAX_LENGTH = 128;

export function isGuid(text: string): boolean {
  return GUID.test(text);
}

export function isNcName(text: string): boolean {
  return NC_NAME.test(text);
}

export function isControlId(text: string): boolean {
  return text.length <= CONTROL_ID_MAX_LENGTH && isNcName(text);
}

/** A random GUID in braces, as Office writes them. `crypto.randomUUID` is missing on plain http. */
export function newGuid(): string {
  const pattern = '{xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx}';
  const random = crypto.getRandomValues(new Uint8Array(pattern.length));
  return pattern.replace(/[xy]/g, (slot: string, index: number) => {
    const byte = random[index] ?? 0;
    const digit = slot === 'x' ? byte % 16 : 8 + (byte % 4);
    return digit.toString(16).toUpperCase();
  });
}

/** The address, if it is one that is safe to follow or load. */
export function followableUrl(text: string): string | undefined {
  if (!URL.canParse(text)) return undefined;
  const url = new URL(text);
  return ['http:', 'https:', 'mailto:'].includes(url.protocol) ? url.href : undefined;
}

/** A picture held in the address itself, which needs no request. */
export function isEmbeddedImage(text: string): boolean {
  return /^data:image\/(png|gif|jpeg|bmp);base64,/i.test(text);
}
