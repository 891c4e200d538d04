import { characterEntitiesHtml4 } from 'character-entities-html4';
import type { Repair } from '../read/repair.ts';
import { FORBIDDEN_CHARACTERS } from '../xml/escape.ts';
import type { MappedText } from '../xml/mappedText.ts';
import { listerFor, NOT_WELL_FORMED } from './listing.ts';
import { ASIDE, CDATA, mendMarkup } from './mendMarkup.ts';

const XML_ENTITIES = new Map([
  ['&lt;', '<'],
  ['&gt;', '>'],
  ['&amp;', '&'],
  ['&quot;', '"'],
  ['&apos;', "'"],
]);

const REFERENCE = /&(?:#\d{1,10};|#x[\da-fA-F]{1,10};|\w{1,32};)?/.source;

/** Makes text well-formed where the intent is plain, and lists what it did. */
export function mend(source: MappedText, repairs: Repair[]): MappedText {
  const list = listerFor(repairs);
  const legal = source.replace(FORBIDDEN_CHARACTERS, (found, offset) => {
    list(source, offset, forbidden(found.charCodeAt(0)));
    return standInFor(found);
  });
  const marked = mendMarkup(legal, list);

  return marked.replace(new RegExp(`${CDATA}|${ASIDE}|${REFERENCE}`, 'g'), (found, offset) => {
    if (found.startsWith('<') || XML_ENTITIES.has(found)) return found;
    const { text, repair } = mendReference(found);
    if (repair) list(marked, offset, repair);
    return text;
  });
}

/** Whether it is XML that is written as text, with references or in CDATA. */
export function isEscaped(text: string): boolean {
  if (!/^\s*(<!\[CDATA\[|&(amp;)*(lt|#0*60|#x0*3c);)/i.test(text)) return false;
  const outside = text.replace(new RegExp(CDATA, 'g'), (found) =>
    found.endsWith(']]>') ? '' : found,
  );
  return !outside.includes('<');
}

/** Undoes one level of escaping, as reading the text of an element would. */
export function unescape(source: MappedText): MappedText {
  return source.replace(new RegExp(`${CDATA}|${ASIDE}|${REFERENCE}`, 'g'), (found) => {
    if (found.startsWith('<![')) return found.slice('<![CDATA['.length).replace(/\]\]>$/, '');
    if (found.startsWith('<')) return '';
    return XML_ENTITIES.get(found) ?? characterOf(found) ?? found;
  });
}

function mendReference(found: string): { text: string; repair?: Repair } {
  if (found.startsWith('&#')) {
    const character = characterOf(found) ?? '\uFFFF';
    if (character.search(FORBIDDEN_CHARACTERS) < 0) return { text: found };
    return { text: standInFor(character), repair: forbidden(codeOf(found)) };
  }
  const name = found.slice(1, -1);
  if (Object.hasOwn(characterEntitiesHtml4, name)) {
    const message = `Replaced ${found} with its character. ${NOT_WELL_FORMED}`;
    const repair: Repair = { rule: 'html-entity', severity: 'error', message };
    return { text: characterEntitiesHtml4[name] ?? '', repair };
  }
  const message = `Escaped a bare &. ${NOT_WELL_FORMED}`;
  const repair: Repair = { rule: 'bare-ampersand', severity: 'error', message };
  return { text: `&amp;${found.slice(1)}`, repair };
}

function codeOf(reference: string): number {
  return Number(reference.slice(2, -1).replace('x', '0x'));
}

function characterOf(reference: string): string | undefined {
  if (!reference.startsWith('&#') || codeOf(reference) > 0x10ffff) return undefined;
  return String.fromCodePoint(codeOf(reference));
}

/** Word writes a vertical tab for a line break; dropping it would join two words. */
function standInFor(character: string): string {
  return character === '\v' || character === '\f' ? ' ' : '';
}

function forbidden(code: number): Repair {
  const name = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  const message = `Removed ${name}, a character that XML forbids. ${NOT_WELL_FORMED}`;
  return { rule: 'forbidden-character', severity: 'error', message };
}
