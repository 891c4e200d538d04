import { ReadError } from '../../protocol/xml/readError.ts';
import { parseJson } from '../files/json.ts';
import { isRecord } from '../model/plainData.ts';
import { gridFromRecords, type DescribedGrid } from './grid.ts';

const STRING_OR_NUMBER = /"(?:[^"\\]+|\\.)*"|-?\d[\d.eE+-]*/g;

/** Each list in the JSON that could be the table, header first. */
export function gridFromJson(text: string): DescribedGrid[] {
  parseJson(text);
  // Numbers are read as written: 1.50 keeps its zero, and a long id all its digits.
  const json = parseJson(
    text.replace(STRING_OR_NUMBER, (token) => (token.startsWith('"') ? token : `"${token}"`)),
  );
  const candidates = isRecord(json) ? Object.entries(json) : [['', json] as const];
  const grids = candidates.flatMap(([key, value]) => {
    const grid = Array.isArray(value) ? gridOf(value) : undefined;
    return grid ? [{ grid, description: key ? `The list "${key}"` : 'JSON' }] : [];
  });
  if (grids.length > 0) return grids;
  throw new ReadError('The JSON holds no list of objects, nor a list of rows with a header first.');
}

function gridOf(items: unknown[]): string[][] | undefined {
  if (items.length === 0) return undefined;
  if (items.every(Array.isArray)) return items.map((row) => row.map(cellText));
  if (!items.every(isRecord)) return undefined;
  const records = items.map(
    (item) => new Map(Object.entries(item).map(([key, value]) => [key, cellText(value)])),
  );
  return records.some((record) => record.size > 0) ? gridFromRecords(records) : undefined;
}

function cellText(value: unknown): string {
  if (value === null) return '';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}
