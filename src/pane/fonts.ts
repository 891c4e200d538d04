import type { FONTS } from '../protocol/vocabulary/commonFields.ts';

const NORMAL = "Tahoma, 'DejaVu Sans Condensed', sans-serif";

// Symbol fonts are seldom installed. Without them the letters show as they were typed.
const FAMILIES = new Map<string, string>(
  Object.entries({
    arial: "Arial, 'Liberation Sans', Helvetica, sans-serif",
    'bookshelf symbol': `'Bookshelf Symbol 7', ${NORMAL}`,
    courier: "'Courier New', Courier, monospace",
    gothic: "'MS Gothic', 'Century Gothic', sans-serif",
    'lucida console': "'Lucida Console', 'DejaVu Sans Mono', monospace",
    marlett: `Marlett, ${NORMAL}`,
    normal: NORMAL,
    reference: "'MS Reference Sans Serif', Verdana, 'DejaVu Sans', sans-serif",
    'reference serif': "'MS Reference Serif', Georgia, serif",
    symbol: `Symbol, ${NORMAL}`,
    times: "'Times New Roman', Times, serif",
    unicode: "'Arial Unicode MS', 'Lucida Sans Unicode', sans-serif",
    wingdings: `Wingdings, ${NORMAL}`,
  } satisfies Record<(typeof FONTS)[number], string>),
);

/** The CSS font family for one of the schema's fonts; undefined for any other text. */
export function fontFamilyOf(font: string): string | undefined {
  return FAMILIES.get(font);
}
