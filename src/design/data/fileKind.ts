import { ReadError } from '../../protocol/xml/readError.ts';
import { sourceOf } from '../files/source.ts';
import { decode } from '../files/decode.ts';
import { JSON_START } from './jsonReadings.ts';

/** A `design` is whatever Open should read or refuse, XML included. `text` could be either. */
export type FileKind = 'table' | 'design' | 'text';

const TABLE_EXTENSION = /\.(csv|tsv|tab|xls[xmb]?|ods)$/i;
const PROTOCOL = /ResponsePacket|urn:Microsoft\.Search|diffgram/;
// Any one of these marks a design, however damaged the rest is.
const DESIGN_MARK = /"research-pane-|"AdaptiveCard"|"screens"\s*:\s*\[\s*\{[^]{0,500}"when"/;
const MARKUP = /<[a-z?!/]|&lt;|^\s*HTTP\/\d/i;

/** A zip, or the compound file that holds old and encrypted Office documents. */
export function containerOf([a, b, c, d]: Uint8Array): 'zip' | 'compound' | undefined {
  if (a === 0x50 && b === 0x4b && ((c === 3 && d === 4) || (c === 5 && d === 6))) return 'zip';
  return a === 0xd0 && b === 0xcf && c === 0x11 && d === 0xe0 ? 'compound' : undefined;
}

export function kindOfFile(bytes: Uint8Array, fileName: string): FileKind {
  if (TABLE_EXTENSION.test(fileName) || containerOf(bytes)) return 'table';
  try {
    return kindOfText(decode(bytes));
  } catch (error) {
    if (error instanceof ReadError) return 'design';
    throw error;
  }
}

function kindOfText(text: string): FileKind {
  if (PROTOCOL.test(text) || DESIGN_MARK.test(text)) return 'design';
  // A sound or a program may hold commas and line ends by chance.
  if (text.slice(0, 2000).includes('\0')) return 'design';
  if (JSON_START.test(text)) {
    // A log line may quote XML, but a list's cells may hold markup too.
    const hasList = /^\s*\[|\[\s*\{/.test(text);
    return hasList || sourceOf(text, []).isJson ? 'table' : 'design';
  }
  const lines = text.split(/[\r\n]+/, 10).filter((line) => line.trim() !== '');
  const isSplit = ['\t', ';', ',', '|'].some((delimiter) => {
    const split = lines.filter((line) => line.includes(delimiter));
    return split.length >= 2 && split.length * 2 > lines.length;
  });
  // Markup in a cell is data, but in the first line, or at the start of one, it is XML.
  const isXml = MARKUP.test(lines[0] ?? '') || lines.some((line) => /^[\s"'+]*</.test(line));
  if (isSplit && !isXml) return 'table';
  return MARKUP.test(text) ? 'design' : 'text';
}
