// A workbook is a zip of XML parts.
import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { ReadError } from '../../protocol/xml/readError.ts';
import { decodeAs } from '../files/decode.ts';
import { containerOf } from './fileKind.ts';

const MAX_UNPACKED_BYTES = 100 * 1024 * 1024;
/** Small, because a piece can unpack to a thousand times its size before it is counted. */
const PIECE_BYTES = 8192;
const NEEDED_PART = /^xl\/(_rels\/workbook\.xml\.rels|[^/]+\.xml|worksheets\/[^/]+\.xml)$/;
const SAVE_AS = 'Save it as .xlsx or CSV.';
const OTHER_ZIPS: [RegExp, string][] = [
  [/^xl\/workbook\.bin$/, `It is a binary Excel workbook (.xlsb). ${SAVE_AS}`],
  [/^word\//, 'It is a Word document, not a workbook. Copy its table and paste it into Data.'],
  [/^ppt\//, 'It is a PowerPoint presentation, not a workbook.'],
  [/^content\.xml$/, `It is an OpenDocument file. ${SAVE_AS}`],
  [/\.iwa$/, 'It is an Apple Numbers or Pages file. Export it as .xlsx or CSV.'],
];

export const WORKBOOK_PART = 'xl/workbook.xml';

/** The unpacked pieces of each part, by its path in lower case. */
export type Parts = Map<string, Uint8Array[]>;

export function damaged(cause: string): ReadError {
  return new ReadError(`The workbook is damaged: ${cause}.`);
}

export function unpackWorkbook(bytes: Uint8Array): Parts {
  if (containerOf(bytes) === 'compound') throw new ReadError(compoundFileCause(bytes));
  try {
    refuseByDirectory(bytes);
    return unpack(bytes);
  } catch (error) {
    if (error instanceof ReadError) throw error;
    throw new ReadError('It is a zip file or workbook that is damaged or cut off.');
  }
}

function compoundFileCause(bytes: Uint8Array): string {
  const names = decodeAs('utf-16le', bytes);
  if (names.includes('EncryptedPackage')) {
    return 'It is an encrypted Office file. Save a copy without the password.';
  }
  if (names.includes('WordDocument')) return 'It is a Word 97-2003 document, not a workbook.';
  if (/Workbook|Book\0/.test(names)) return `It is an Excel 97-2003 workbook (.xls). ${SAVE_AS}`;
  return `It is an Office 97-2003 file, such as .xls. ${SAVE_AS}`;
}

function pathOf(entryName: string): string {
  return entryName.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
}

function refuseByDirectory(bytes: Uint8Array): void {
  const paths: string[] = [];
  let declaredSize = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      paths.push(pathOf(name));
      if (NEEDED_PART.test(pathOf(name))) declaredSize += originalSize;
      return false;
    },
  });
  if (!paths.includes(WORKBOOK_PART)) {
    const other = OTHER_ZIPS.find(([mark]) => paths.some((path) => mark.test(path)));
    throw new ReadError(other?.[1] ?? 'It is a zip archive, not a workbook. Unpack it first.');
  }
  const isEncrypted = (bytes[6] ?? 0) % 2 === 1;
  if (isEncrypted) throw new ReadError('It is an encrypted zip. Save a copy without the password.');
  refuseUnpackedSize(declaredSize);
}

function refuseUnpackedSize(size: number): void {
  if (size > MAX_UNPACKED_BYTES) {
    throw new ReadError('It unpacks to more than 100 MB, which is the limit.');
  }
}

/** Counts the bytes as they come, because the sizes in the directory may be false. */
function unpack(bytes: Uint8Array): Parts {
  const parts: Parts = new Map();
  let size = 0;
  const unzip = new Unzip((entry) => {
    if (!NEEDED_PART.test(pathOf(entry.name))) return;
    const pieces: Uint8Array[] = [];
    parts.set(pathOf(entry.name), pieces);
    entry.ondata = (error, piece) => {
      if (error) throw error;
      size += piece.length;
      refuseUnpackedSize(size);
      pieces.push(piece);
    };
    entry.start();
  });
  unzip.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    const end = start + PIECE_BYTES;
    unzip.push(bytes.subarray(start, end), end >= bytes.length);
  }
  return parts;
}

export type Attributes = Record<string, string | undefined>;

/** Elements go by their names without a prefix. */
export interface PartListener {
  open?: (name: string, attributes: Attributes) => void;
  /** `text` is what followed the last start tag. */
  close?: (name: string, text: string) => void;
}

/** Streams a part, since a sheet is too large for a tree. A part that is absent is empty. */
export function scanPart(parts: Parts, path: string, listener: PartListener): void {
  const parser = new SaxesParser();
  const localName = (name: string): string => name.slice(name.indexOf(':') + 1);
  let text = '';
  parser.on('opentag', ({ name, attributes }) => {
    text = '';
    listener.open?.(localName(name), attributes);
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('closetag', ({ name }) => listener.close?.(localName(name), text));
  parser.on('error', () => {
    throw damaged(`${path} is not well-formed in line ${parser.line}`);
  });

  const pieces = parts.get(path);
  if (!pieces) return;
  const isWide = pieces.find((piece) => piece.length > 0)?.[0] === 0xff;
  const decoder = new TextDecoder(isWide ? 'utf-16le' : 'utf-8');
  for (const piece of pieces) parser.write(decoder.decode(piece, { stream: true }));
  parser.close();
}
