import type { Repair } from '../../protocol/read/repair.ts';
import { MappedText } from '../../protocol/xml/mappedText.ts';
import { ReadError } from '../../protocol/xml/readError.ts';
import { decode, decodeAs, refuseOversize } from '../files/decode.ts';
import { isValidIn } from '../files/encodingFaults.ts';
import { withoutFence } from '../files/fence.ts';
import { gridsFromDataSet, mayBeDataSet } from './dataSetGrids.ts';
import { delimitedReadings } from './delimited.ts';
import { decodeTable } from './encodings.ts';
import { containerOf } from './fileKind.ts';
import { tableFromGrid } from './grid.ts';
import { JSON_START, jsonReadings } from './jsonReadings.ts';
import type { TableFile, TableOptions, TableReading, TextEncoding } from './reading.ts';

/**
 * Reads a workbook, CSV, TSV, JSON, a DataSet or pasted cells. Every cell stays text, so 007 stays
 * 007. Rejects with a ReadError.
 */
export async function readTables(
  input: Uint8Array | string,
  options: TableOptions,
): Promise<TableFile> {
  refuseOversize(input.length);
  if (typeof input !== 'string' && containerOf(input)) {
    const { workbookReadings } = await import('./workbookReadings.ts');
    return { readings: workbookReadings(input, options), repairs: [] };
  }
  if (options.sheet !== undefined) throw new ReadError('It is no workbook, so it has no sheets.');

  const { name } = options;
  const repairs: Repair[] = [];
  const { text, encoding } =
    typeof input === 'string'
      ? { text: decode(input), encoding: undefined }
      : await decodeTable(input, options.encoding, repairs);

  // A DataSet is XML, which names its own encoding.
  const ofXml: Repair[] = [];
  const xml = options.encoding === undefined ? input : text;
  const dataSet = mayBeDataSet(text) ? gridsFromDataSet(xml, ofXml) : undefined;
  if (!dataSet && encoding?.certainty === 'doubtful' && typeof input !== 'string') {
    return { ...inLikeliestEncoding(input, encoding, options), repairs };
  }
  if (!dataSet) return { readings: textReadings(text, options), repairs, encoding };
  const readings = dataSet.map(({ grid, description }) => {
    return { description, tables: [tableFromGrid(name, grid)], leftOut: [], keepable: [] };
  });
  return { readings, repairs: ofXml };
}

/** A wrong guess can turn half a character into a backslash or a bar, and must not end in a refusal. */
function inLikeliestEncoding(
  bytes: Uint8Array,
  encoding: TextEncoding,
  options: TableOptions,
): Omit<TableFile, 'repairs'> {
  let refusal: unknown;
  for (const choice of encoding.choices) {
    if (refusal && (choice.name.startsWith('utf') || !isValidIn(choice.name, bytes))) continue;
    try {
      const readings = textReadings(decodeAs(choice.name, bytes), options);
      const choices = [choice, ...encoding.choices.filter((other) => other !== choice)];
      return { readings, encoding: { ...encoding, name: choice.name, choices } };
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
      refusal ??= error;
    }
  }
  throw refusal;
}

function textReadings(decoded: string, options: TableOptions): TableReading[] {
  const text = withoutFence(new MappedText(decoded)).text.replaceAll('\x1A', '');
  if (text.trim() === '') throw new ReadError('There is nothing in it.');
  if (text.includes('\0')) throw new ReadError('It holds NUL bytes, so it is not a text table.');
  if (/^\s*<[?!a-z]/i.test(text))
    throw new ReadError('It is XML or HTML, not CSV, TSV or JSON, nor a DataSet.');
  return JSON_START.test(text)
    ? jsonReadings(text, options.name)
    : delimitedReadings(text, options);
}
