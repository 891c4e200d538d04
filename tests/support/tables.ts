import { strToU8, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { readTables } from '../../src/design/data/readTables.ts';

export const tableCase = (name: string) => readFileSync(`tests/cases/tables/${name}`);

export async function readingsOf(input, options = {}) {
  return (await readTables(input, { name: 'T', ...options })).readings;
}

/** The main table of each reading. */
export async function mainTables(input, options = {}) {
  return (await readingsOf(input, options)).map(({ tables }) => tables[0]);
}

/** Each table of a reading by its name, header first. */
export function gridsOf({ tables }) {
  return Object.fromEntries(tables.map(({ name, columns, rows }) => [name, [columns, ...rows]]));
}

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** A cell that starts with `<` is taken as XML, and any other as text. */
export function sheetData(rows: string[][]) {
  const cell = (text) => (text[0] === '<' ? text : `<c t="inlineStr"><is><t>${text}</t></is></c>`);
  return `<sheetData>${rows.map((row) => `<row>${row.map(cell).join('')}</row>`).join('')}</sheetData>`;
}

export function workbook(sheets: Record<string, string>, { settings = '', parts = {} } = {}) {
  const names = Object.keys(sheets);
  const listed = names.map((name, at) => `<sheet name="${name}" r:id="r${at}"/>`);
  const targets = names.map((_, at) => {
    return `<Relationship Id="r${at}" Type="${RELATIONS}/worksheet" Target="worksheets/${at}.xml"/>`;
  });
  const files = {
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}">${settings}<sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${targets.join('')}</Relationships>`,
    ...parts,
  };
  names.forEach((name, at) => {
    files[`xl/worksheets/${at}.xml`] = `<worksheet ${MAIN}>${sheets[name]}</worksheet>`;
  });
  return zipOf(files);
}

export function zipOf(files: Record<string, string>) {
  const entries = Object.entries(files).map(([path, text]) => [path, strToU8(text)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level: 1 }));
}

export const SHOP = workbook({
  Tools: sheetData([
    ['item', 'price'],
    ['Saw', '24'],
    ['Plane', '39'],
    ['Total', '63'],
  ]),
  Empty: '<sheetData/>',
  Staff: sheetData([['name'], ['Ana']]),
});
