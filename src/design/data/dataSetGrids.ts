import { DataSetError } from '../../protocol/open/dataSet.ts';
import { isHttp } from '../../protocol/open/http.ts';
import { unwrap } from '../../protocol/open/unwrap.ts';
import type { Repair } from '../../protocol/read/repair.ts';
import { ReadError } from '../../protocol/xml/readError.ts';
import { childElements, ownText, textsIn, type XmlElement } from '../../protocol/xml/tree.ts';
import { sourceOf } from '../files/source.ts';
import { gridFromRecords, type DescribedGrid } from './grid.ts';

const DATA_SET_TAG = /(<|&lt;|\\u003[cC])([\w.-]+:)?(diffgram|DataSet|QueryExRes|\w+Results\b)/;

/** A quick look, which spares an ordinary table from being read as XML first. */
export function mayBeDataSet(text: string): boolean {
  return isHttp(text) || DATA_SET_TAG.test(text);
}

/** The tables of a QueryEx DataSet, in whatever wrapping opening takes, if the input is one. */
export function gridsFromDataSet(
  input: Uint8Array | string,
  repairs: Repair[],
): DescribedGrid[] | undefined {
  const listed: Repair[] = [];
  const rows = rowsIn(input, listed);
  if (!rows) return undefined;
  if (rows.length === 0) throw new ReadError('It is a DataSet with no rows.');
  repairs.push(...listed.filter(({ severity }) => severity !== 'note'));

  return Array.from(recordsByTable(rows), ([name, records]) => {
    return { grid: gridFromRecords(records), description: `The table "${name}"` };
  });
}

/** The rows of a DataSet, each as its cells by column, under the name of its table. */
export function recordsByTable(rows: XmlElement[]): Map<string, Map<string, string>[]> {
  const tables = new Map<string, Map<string, string>[]>();
  for (const row of rows) {
    const name = plainName(row.name);
    const records = tables.get(name) ?? [];
    records.push(recordOf(row));
    tables.set(name, records);
  }
  return tables;
}

function rowsIn(input: Uint8Array | string, repairs: Repair[]): XmlElement[] | undefined {
  let isXml = false;
  try {
    const { source, isJson } = sourceOf(input, repairs);
    if (isJson || !DATA_SET_TAG.test(source.text)) return undefined;
    isXml = /^\s*</.test(source.text);
    unwrap(source, repairs);
    return undefined;
  } catch (error) {
    if (error instanceof DataSetError) return error.rows;
    // A table may have XML in its cells.
    if (error instanceof ReadError && !isXml) return undefined;
    throw error;
  }
}

function recordOf(row: XmlElement): Map<string, string> {
  // Attributes with a prefix are the diffgram's own bookkeeping.
  const attributes = row.attributes.filter(({ name }) => !name.includes(':'));
  const record = new Map(attributes.map(({ name, value }) => [plainName(name), value]));
  for (const cell of childElements(row)) {
    const name = plainName(cell.name);
    record.set(name, record.has(name) ? `${record.get(name)}; ${cellText(cell)}` : cellText(cell));
  }
  return record;
}

/** A column with several values has an element for each. */
function cellText(cell: XmlElement): string {
  if (childElements(cell).length === 0) return ownText(cell);
  return textsIn(cell)
    .filter((text) => text.trim() !== '')
    .join('; ');
}

/** .NET writes a character that a name cannot hold by its code: `Job_x0020_title`. */
function plainName(name: string): string {
  return name.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}
