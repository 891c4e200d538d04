import { encodingNamed } from '../../protocol/open/declaration.ts';
import type { Repair } from '../../protocol/read/repair.ts';
import { ReadError } from '../../protocol/xml/readError.ts';
import { decode, decodeAs, decodeBytes, WINDOWS_DEFAULT } from '../files/decode.ts';
import { isValidIn } from '../files/encodingFaults.ts';
import type { EncodingChoice, TextEncoding } from './reading.ts';

const LABELS = new Map([
  ['windows-1252', 'Western (Windows-1252)'],
  ['windows-1250', 'Central European (Windows-1250)'],
  ['windows-1251', 'Cyrillic (Windows-1251)'],
  ['windows-1253', 'Greek (Windows-1253)'],
  ['windows-1254', 'Turkish (Windows-1254)'],
  ['windows-1255', 'Hebrew (Windows-1255)'],
  ['windows-1256', 'Arabic (Windows-1256)'],
  ['windows-1257', 'Baltic (Windows-1257)'],
  ['windows-1258', 'Vietnamese (Windows-1258)'],
  ['windows-874', 'Thai (Windows-874)'],
  ['shift_jis', 'Japanese (Shift JIS)'],
  ['euc-jp', 'Japanese (EUC-JP)'],
  ['gb18030', 'Simplified Chinese (GB18030)'],
  ['big5', 'Traditional Chinese (Big5)'],
  ['euc-kr', 'Korean (EUC-KR)'],
  ['iso-8859-2', 'Central European (ISO-8859-2)'],
  ['iso-8859-5', 'Cyrillic (ISO-8859-5)'],
  ['iso-8859-6', 'Arabic (ISO-8859-6)'],
  ['iso-8859-7', 'Greek (ISO-8859-7)'],
  ['iso-8859-15', 'Western (ISO-8859-15)'],
  ['koi8-r', 'Cyrillic (KOI8-R)'],
  ['ibm866', 'Cyrillic (DOS)'],
  ['macintosh', 'Western (Mac)'],
  ['utf-8', 'Unicode (UTF-8)'],
  ['utf-16le', 'Unicode (UTF-16)'],
]);

// Other scripts, read as Western, give runs of accented letters, or signs in the middle of words.
const ACCENTED_RUN = /[^\0-\x7F\xA0«»‘’‚“”„–—…•€°]{3}|(?<![a-z])[À-ÿ]{2}(?![a-z])/i;
const SIGN_IN_WORD = /[\x80-\x9F]|\p{L}[£¥³¹¼¾¿¯±¶ˆ˜ƒ†‡‰]\p{L}|\p{Ll}[ŠŽŸ]/u;
const SAMPLE_BYTES = 100_000;
/** The detector's confidence, out of 100, means little for a few letters or a narrow lead. */
const ENOUGH_LETTERS = 10;
const CLEAR_LEAD = 10;

export interface DecodedTable {
  text: string;
  encoding?: TextEncoding;
}

/** Unicode is recognised, and a code page is guessed unless `chosen` names it. */
export async function decodeTable(
  bytes: Uint8Array,
  chosen: string | undefined,
  repairs: Repair[],
): Promise<DecodedTable> {
  const found = chosen === undefined ? decodeBytes(bytes).encoding : encodingNamed(chosen);
  if (!found) {
    const names = [...LABELS.keys()].join(', ');
    throw new ReadError(`The encoding "${chosen}" is unknown. Choose among ${names}.`);
  }
  const sample = linesBeyondAscii(bytes);
  if (chosen === undefined && found !== WINDOWS_DEFAULT) {
    const text = decode(bytes, repairs);
    if (sample.length === 0 || found !== 'utf-8') return { text };
    return {
      text,
      encoding: { name: found, certainty: 'known', choices: choices(sample, [found]) },
    };
  }

  const { ranked, isWestern } = await guess(sample);
  const name = chosen === undefined ? (ranked[0] ?? found) : found;
  const guessed = isWestern ? 'assumed' : 'doubtful';
  const certainty = chosen === undefined ? guessed : 'known';
  const warn = (message: string): void => {
    repairs.push({ rule: 'encoding', severity: 'warning', message });
  };
  if (certainty === 'assumed') {
    warn('The bytes are not UTF-8. Read them as Windows-1252; check accented letters.');
  }
  if (!isValidIn(name, bytes)) warn(`Some bytes are not valid ${name}, and now read as \uFFFD.`);
  const encoding: TextEncoding = { name, certainty, choices: choices(sample, [...ranked, name]) };
  return { text: decodeAs(name, bytes), encoding };
}

async function guess(sample: Uint8Array): Promise<{ ranked: string[]; isWestern: boolean }> {
  const { analyse } = await import('chardet');
  const asWestern = decodeAs(WINDOWS_DEFAULT, sample);
  const matches = analyse(sample).flatMap(({ name: label, confidence }) => {
    const name = encodingNamed(label);
    if (!name || name.startsWith('utf') || !isValidIn(name, sample)) return [];
    return [{ name, confidence, isOther: decodeAs(name, sample) !== asWestern }];
  });
  const others = matches.filter(({ isOther }) => isOther);
  const western = matches.find(({ isOther }) => !isOther);
  const lead = (others[0]?.confidence ?? 0) - (western?.confidence ?? 0);
  const letters = asWestern.match(/[À-ÿ]/g)?.length ?? 0;
  const isOutvoted = letters >= ENOUGH_LETTERS && lead >= CLEAR_LEAD;
  const isWestern = !isOutvoted && !ACCENTED_RUN.test(asWestern) && !SIGN_IN_WORD.test(asWestern);
  const names = others.map(({ name }) => name);
  return { ranked: isWestern ? [WINDOWS_DEFAULT, ...names] : names, isWestern };
}

/** Only these tell one encoding from another, and they may come late in a long file. */
function linesBeyondAscii(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  let start = 0;
  while (start < bytes.length && sample.length < SAMPLE_BYTES) {
    const end = bytes.indexOf(0x0a, start) + 1 || bytes.length;
    const line = bytes.subarray(start, end);
    const first = line.findIndex((byte) => byte > 0x7f);
    if (first >= 0) {
      for (const byte of line.subarray(Math.max(first - 200, 0), first + SAMPLE_BYTES)) {
        sample.push(byte);
      }
    }
    start = end;
  }
  return Uint8Array.from(sample);
}

function choices(sample: Uint8Array, likeliest: string[]): EncodingChoice[] {
  const names = new Set([...likeliest, ...LABELS.keys()]);
  return [...names].filter(encodingNamed).map((name) => {
    const words = decodeAs(name, sample.subarray(0, 1000)).split(/[\s,;|"\p{Cc}]+/u);
    const telling = words.filter((word) => /[^\0-\x7F]/.test(word));
    return { name, label: LABELS.get(name) ?? name, sample: telling.join(' ').slice(0, 30) };
  });
}
