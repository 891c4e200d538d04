import { encodingNamed } from '../../protocol/open/declaration.ts';
import { positionFinder } from '../../protocol/xml/lines.ts';

const BEYOND_ASCII = /[^\0-\x7F]/;

export interface EncodingFault {
  message: string;
  /** Its place in the decoded text. */
  offset: number;
  /** Whether an XML parser must refuse these bytes. JSON and tables have no such rule. */
  breaksXml: boolean;
}

/** How bytes were read, and what they say of themselves. */
interface Reading {
  bytes: Uint8Array;
  text: string;
  encoding: string;
  hasMark: boolean;
  /** From the HTTP header. */
  charset: string | undefined;
  /** From the XML declaration. */
  declared: string | undefined;
}

export function encodingFaults(reading: Reading): EncodingFault[] {
  const disagreements = disagreementsOf(reading);
  return [...strayBytes(reading), ...(disagreements.length > 0 ? disagreements : guesses(reading))];
}

export function isValidIn(encoding: string, bytes: Uint8Array): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function strayBytes({ bytes, text, encoding }: Reading): EncodingFault[] {
  if (isValidIn(encoding, bytes)) return [];
  const offset = Math.max(text.indexOf('\uFFFD'), 0);
  const { line } = positionFinder(text)(offset);
  const message = `A byte in line ${line} is not valid ${displayName(encoding)}. Such bytes now read as \uFFFD.`;
  return [{ message, offset, breaksXml: true }];
}

function disagreementsOf(reading: Reading): EncodingFault[] {
  const { charset, declared, encoding } = reading;
  const name = displayName(encoding);
  const labels = Object.entries({ 'HTTP header': charset, declaration: declared });
  return labels.flatMap(([origin, label]) => {
    if (!label || agrees(label, reading)) return [];
    const message = `The ${origin} says ${label}, but the bytes are ${name}. Read them as ${name}.`;
    return [{ message, offset: 0, breaksXml: !suitsParser(reading) }];
  });
}

/** Where nothing names the encoding that was used. */
function guesses(reading: Reading): EncodingFault[] {
  const { text, encoding, hasMark, charset, declared } = reading;
  const labels = [charset, declared].filter((label) => label && encodingNamed(label));
  if (isWide(encoding)) {
    if (hasMark || charset || /^utf-16[lb]e$/.test(declared ?? '')) return [];
    const message = 'The bytes are UTF-16, but have no byte order mark.';
    return [{ message, offset: 0, breaksXml: !suitsParser(reading) }];
  }
  if (encoding === 'utf-8' || (labels.length > 0 && !hasMark)) return [];
  const message = `The bytes are not UTF-8. Read them as ${displayName(encoding)}; check accented letters.`;
  return [{ message, offset: Math.max(text.search(BEYOND_ASCII), 0), breaksXml: true }];
}

/** A parser goes by the byte order mark, else the header, else the declaration, else UTF-8. */
function suitsParser({ bytes, text, encoding, hasMark, charset, declared }: Reading): boolean {
  if (hasMark) return isWide(encoding) || encoding === 'utf-8';
  const label = charset ?? declared ?? 'utf-8';
  const named = encodingNamed(label) ?? encoding;
  if (isWide(named) || isWide(encoding)) return isWide(named) && isWide(encoding);
  return label.includes('ascii') ? !BEYOND_ASCII.test(text) : isValidIn(named, bytes);
}

/** Whether a parser that trusts the label gets the same text. */
function agrees(label: string, { encoding, text }: Reading): boolean {
  const named = encodingNamed(label);
  // The check of the declaration reports a name that is unknown.
  if (!named) return true;
  if (isWide(named) || isWide(encoding)) {
    return /[lb]e$/.test(label) ? named === encoding : isWide(named) && isWide(encoding);
  }
  if (!BEYOND_ASCII.test(text)) return true;
  // TextDecoder takes ASCII and Latin-1 for Windows-1252, which has more characters than either.
  if (label.includes('ascii')) return false;
  const isLatin1 = named === 'windows-1252' && !label.includes('1252');
  return named === encoding && !(isLatin1 && /[^\0-\xFF]/.test(text));
}

function isWide(encoding: string): boolean {
  return encoding.startsWith('utf-16');
}

function displayName(encoding: string): string {
  return encoding.toUpperCase().replace('WINDOWS', 'Windows');
}
