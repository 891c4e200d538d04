// What a workbook's sheets share: their list, the strings and the number formats.
import { getFormatFromId } from 'numfmt';
import { numberShower, type ShowNumber } from './excelNumbers.ts';
import { scanPart, unpackWorkbook, WORKBOOK_PART, type Parts } from './workbookParts.ts';

export interface Sheet {
  name: string;
  path: string;
  isHidden: boolean;
}

export interface Workbook {
  parts: Parts;
  sheets: Sheet[];
  strings: string[];
  /** By the index of a cell's style. */
  numberStyles: ShowNumber[];
}

export function openWorkbook(bytes: Uint8Array): Workbook {
  const parts = unpackWorkbook(bytes);
  const paths = new Map<string, string>();
  scanPart(parts, 'xl/_rels/workbook.xml.rels', {
    open(_, { Id = '', Type = '', Target = '' }) {
      const path = Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`;
      if (Type.endsWith('/worksheet')) paths.set(Id, path.toLowerCase());
    },
  });

  const sheets: Sheet[] = [];
  let startsIn1904 = false;
  scanPart(parts, WORKBOOK_PART, {
    open(element, attributes) {
      const { name = '', state = 'visible', date1904 } = attributes;
      if (element === 'workbookPr') startsIn1904 ||= date1904 === '1' || date1904 === 'true';
      if (element !== 'sheet') return;
      const idName = Object.keys(attributes).find((key) => key.endsWith(':id')) ?? '';
      const path = paths.get(attributes[idName] ?? '');
      if (path) sheets.push({ name: unescaped(name), path, isHidden: state !== 'visible' });
    },
  });
  const numberStyles = styleFormats(parts).map((format) => numberShower(format, startsIn1904));
  return { parts, sheets, strings: sharedStrings(parts), numberStyles };
}

/** Gathers a string's runs of text, without the phonetic guides above Japanese words. */
export class RichText {
  #text = '';
  #isInGuide = false;

  open(name: string): void {
    if (name === 'rPh') this.#isInGuide = true;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.#isInGuide = false;
    if (name === 't' && !this.#isInGuide) this.#text += text;
  }

  take(): string {
    const text = unescaped(this.#text);
    this.#text = '';
    return text;
  }
}

/** Excel writes a control character by its code: `_x000D_`. */
export function unescaped(text: string): string {
  return text
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\r\n?/g, '\n');
}

function sharedStrings(parts: Parts): string[] {
  const strings: string[] = [];
  const richText = new RichText();
  scanPart(parts, 'xl/sharedstrings.xml', {
    open: (name) => richText.open(name),
    close(name, text) {
      richText.close(name, text);
      if (name === 'si') strings.push(richText.take());
    },
  });
  return strings;
}

function styleFormats(parts: Parts): string[] {
  const custom = new Map<string, string>();
  const formats: string[] = [];
  let section = '';
  scanPart(parts, 'xl/styles.xml', {
    open(name, { numFmtId = '0', formatCode = '' }) {
      if (name === 'numFmts' || name === 'cellXfs') section = name;
      if (name === 'numFmt' && section === 'numFmts') custom.set(numFmtId, formatCode);
      if (name === 'xf' && section === 'cellXfs') {
        formats.push(custom.get(numFmtId) ?? builtInFormat(Number(numFmtId)));
      }
    },
    close(name) {
      if (name === section) section = '';
    },
  });
  return formats;
}

function builtInFormat(id: number): string {
  // These differ among the East Asian editions, but are dates in all of them.
  const isAsianDate = (id >= 27 && id <= 31) || id === 36 || id === 57 || id === 58;
  return isAsianDate ? 'yyyy-mm-dd' : getFormatFromId(id) || 'General';
}
