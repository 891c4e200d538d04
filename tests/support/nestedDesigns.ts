import { designAround } from '../../src/design/model/create.ts';
import { readingsOf, tableCase } from './tables.ts';
import { GUID } from './xml.ts';

export function packetWith(results) {
  const range = { type: 'Range', children: [{ type: 'Results', children: results }] };
  const response = { type: 'Response', domain: GUID, status: 'SUCCESS', children: [range] };
  return { type: 'ResponsePacket', children: [response] };
}

export function designWith(results, tables, screen) {
  const design = designAround(packetWith(results), 'Nested', 'office');
  return { ...design, tables, screens: [{ ...design.screens[0], ...screen }] };
}

export const column = (name: string) => ({ column: name });
export const contentWith = (...children) => ({ type: 'Content', children });

const related = (table: string, key: string) => ({
  over: 'rows',
  table,
  on: { column: key, equals: column('id') },
});

/** Words, their senses and their synonyms. */
export async function dictionary() {
  const [{ tables }] = await readingsOf(tableCase('dictionary.json'), { name: 'dictionary' });
  const synonym = {
    type: 'Char',
    text: [column('value')],
    repeat: { ...related('synonyms', 'senses_id'), separator: ', ' },
  };
  const sense = {
    type: 'Heading',
    text: [column('meaning')],
    repeat: related('senses', 'dictionary_id'),
    children: [{ type: 'P', showIf: { test: 'hasItems' }, children: ['Also: ', synonym] }],
  };
  const word = { type: 'Heading', text: [column('word')], repeat: true, children: [sense] };
  return designWith([contentWith(word)], tables, { rows: { table: 'dictionary' } });
}

export const DICTIONARY_XML =
  '<Content><Heading><Text>bank</Text>' +
  '<Heading><Text>the side of a river</Text><P>Also: <Char>shore</Char>, <Char>edge</Char></P></Heading>' +
  '<Heading><Text>a place that keeps money</Text><P>Also: <Char>lender</Char></P></Heading>' +
  '</Heading><Heading><Text>plane</Text>' +
  '<Heading><Text>a tool that smooths wood</Text></Heading>' +
  '</Heading></Content>';

const SHOP_TABLES = [
  {
    name: 'Products',
    columns: ['name', 'category', 'price', 'tags'],
    rows: [
      ['Saw', 'Hand tools', '1.200', 'steel, sharp'],
      ['Kettle', 'Pots & pans', '30', 'steel'],
      ['Plane', 'Hand tools', '950', ''],
      ['Wok', 'Pots & pans', '2.500', 'iron'],
    ],
    // Guessed, 1.200 would be little more than one.
    kinds: [{ column: 'price', kind: 'decimalComma' }],
  },
  { name: 'Branches', columns: ['town'], rows: [['Lund'], ['São Paulo']] },
];

/** Links to the branches, then the products under their categories. */
export function shop() {
  const branch = {
    type: 'Hyperlink',
    text: [column('town')],
    url: ['https://example.com/?town=', column('town')],
    repeat: { over: 'rows', table: 'Branches' },
  };
  const tag = {
    type: 'Char',
    text: [column('tags')],
    repeat: { over: 'pieces', field: column('tags'), separator: '/' },
    showIf: { field: column('tags'), test: 'notEquals', value: 'steel' },
  };
  const category = {
    type: 'Heading',
    text: [column('category')],
    repeat: { over: 'rows', groupBy: 'category' },
    children: [{ type: 'P', repeat: true, children: [column('name'), tag] }],
  };
  const results = [contentWith({ type: 'P', children: [branch] }, category)];
  return designWith(results, SHOP_TABLES, { rows: { table: 'Products' } });
}

export const SHOP_XML =
  '<Content><P><Hyperlink url="https://example.com/?town=Lund"><Text>Lund</Text></Hyperlink>' +
  '<Hyperlink url="https://example.com/?town=S%C3%A3o%20Paulo"><Text>São Paulo</Text></Hyperlink></P>' +
  '<Heading><Text>Hand tools</Text><P>Saw<Char>sharp</Char></P><P>Plane</P></Heading>' +
  '<Heading><Text>Pots &amp; pans</Text><P>Kettle</P><P>Wok<Char>iron</Char></P></Heading></Content>';
