import { MappedText } from '../../protocol/xml/mappedText.ts';
import { ReadError } from '../../protocol/xml/readError.ts';
import { parseJson } from '../files/json.ts';
import type { Table } from '../model/design.ts';
import { isRecord } from '../model/plainData.ts';
import { tableFromGrid } from './grid.ts';
import { combined, type TableReading } from './reading.ts';
import { cellText, relatedTables } from './relatedTables.ts';

/** Comments before it are passed over, so that they are refused as JSON and not read as a table. */
export const JSON_START =
  /^\s*(?:\/\/.*\n\s*|\/\*[^*]*\*\/\s*)*(\{\s*["}]|\[\s*([[{\]"]|-?[\d.]+\s*,|null\b|true\b|false\b))/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
/** What a service says about the list that it sends. */
const WRAPPER_KEY =
  /^([$@_]|(status|message|ok|success|errors?|next|prev|previous|self|href|kind|type|object|etag|version|meta|links?|query)$)|count$|^total|page|pagin|offset|limit|cursor|token/i;
const MAX_LISTS_OFFERED = 20;

/** A value that is no object, and the keys that lead to it. */
interface Leaf {
  path: string[];
  value: unknown;
}

interface ListLeaf extends Leaf {
  value: unknown[];
}

export function jsonReadings(text: string, name: string): TableReading[] {
  const json = parseKeepingNumbers(text);
  if (!isRecord(json)) return [reading('JSON', tablesOf(name, [json].flat()))];

  const leaves = leavesOf(json, []);
  const content = leaves.filter(({ path }) => !path.some((key) => WRAPPER_KEY.test(key)));
  const allLists = leaves.filter(isListLeaf);
  const isOnlyLists = content.every(({ value }) => Array.isArray(value));
  const lists = allLists.filter(({ value }) => isOnlyLists || value.some(isNested));
  const asOneRow = (): TableReading => reading('One row', tablesOf(name, [json]));
  if (lists.length === 0 || lists.length > MAX_LISTS_OFFERED) return [asOneRow()];

  const ofList = (list: ListLeaf, tableName: string): TableReading => {
    const description = list.path.length > 0 ? `The list "${list.path.join('.')}"` : 'JSON';
    return reading(description, tablesOf(tableName, list.value));
  };
  const nameOf = ({ path }: Leaf): string => path.at(-1)?.trim() || name;
  const readings = lists.map((list) => ({
    ...ofList(list, lists.length === 1 ? name : nameOf(list)),
    leftOut: outside(leaves, [list]),
  }));
  // Text beside the list may mean that the object is itself an entry, such as a word with senses.
  if (!isOnlyLists) return [...readings, asOneRow()];
  if (lists.length === 1) return readings;
  const each = lists.map((list) => ofList(list, nameOf(list)));
  return [...readings, { ...combined(each, 'All lists'), leftOut: outside(leaves, lists) }];
}

function reading(description: string, tables: Table[]): TableReading {
  return { description, tables, leftOut: [], keepable: [] };
}

function tablesOf(name: string, items: unknown[]): Table[] {
  const tables = items.every(Array.isArray)
    ? [
        tableFromGrid(
          name,
          items.map((row) => row.map(cellText)),
        ),
      ]
    : relatedTables(name, items);
  if (tables[0]?.columns.length === 0) throw new ReadError('The JSON holds no values.');
  return tables;
}

function isNested(value: unknown): boolean {
  return typeof value === 'object' && value !== null;
}

function isListLeaf(leaf: Leaf): leaf is ListLeaf {
  return Array.isArray(leaf.value) && leaf.value.length > 0;
}

function leavesOf(value: unknown, path: string[]): Leaf[] {
  if (!isRecord(value)) return [{ path, value }];
  const keyed = keyedRecords(value);
  if (keyed) return [{ path, value: keyed }];
  return Object.entries(value).flatMap(([key, member]) => leavesOf(member, [...path, key]));
}

/** An object that stands for a list: its members are alike, or too many to be fields. */
function keyedRecords(object: Record<string, unknown>): unknown[] | undefined {
  const entries = Object.entries(object);
  const members = Object.values(object);
  if (members.length > MAX_LISTS_OFFERED && members.every(Array.isArray)) {
    return entries.map(([key, values]) => ({ key, values }));
  }
  if (members.length < 2 || !members.every(isRecord)) return undefined;
  const shared = Object.keys(members[0] ?? {}).filter((key) => members.every((it) => key in it));
  if (shared.length === 0 || members.some((member) => 'key' in member)) return undefined;
  return entries.map(([key], index) => ({ key, ...members[index] }));
}

function outside(leaves: Leaf[], used: Leaf[]): string[] {
  const others = leaves.filter((leaf) => !used.includes(leaf));
  if (others.length === 0) return [];
  const names = others.slice(0, 5).map(({ path }) => `"${path.join('.')}"`);
  const more = others.length > names.length ? ` and ${others.length - names.length} more` : '';
  return [`Left out ${names.join(', ')}${more}, outside the list.`];
}

/** Numbers are read as written: 1.50 keeps its zero, and a long id all its digits. */
function parseKeepingNumbers(text: string): unknown {
  const whole = linesAsList(text) ?? text;
  parseJson(whole);
  return JSON.parse(
    whole.replace(STRING_OR_NUMBER, (token) => (token.startsWith('"') ? token : `"${token}"`)),
  );
}

/** JSON Lines, rewritten as one list. */
function linesAsList(text: string): string | undefined {
  const lines = [...text.matchAll(/\S[^\r\n]*/g)];
  if (lines.length < 2 || !isJson(lines[0]?.[0] ?? '')) return undefined;
  const broken = lines.find(([line]) => !isJson(line));
  // This throws, with the place in the whole file.
  if (broken) parseJson(new MappedText(text).slice(broken.index, broken.index + broken[0].length));
  return `[${lines.map(([line]) => line).join(',\n')}]`;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
