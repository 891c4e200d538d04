// Designs with data, written as XML: `{{name}}` is a field, and `repeat` and `showIf` are attributes.
import { sourceOf } from '../../src/design/files/source.ts';
import { readPacket } from '../../src/protocol/open/readPacket.ts';
import { findAll } from '../../src/protocol/packet/walk.ts';
import { content, form, packet } from './xml.ts';

export const PEOPLE = {
  name: 'People',
  columns: ['name', 'role'],
  rows: [
    ['Ana', 'Chair'],
    ['Bo', ''],
  ],
};

export const inContent = (xml: string) => packet(content(xml));
export const inForm = (xml: string) => packet(form(xml));

function referenceTo(name: string) {
  if (name.startsWith('@form.')) return { form: name.slice('@form.'.length) };
  return name.startsWith('@') ? { query: name.slice(1) } : { column: name };
}

function partsOf(text: string) {
  const pieces = text.split(/\{\{(.*?)\}\}/);
  const parts = pieces.map((piece, index) => (index % 2 === 1 ? referenceTo(piece) : piece));
  return parts.filter((part) => part !== '');
}

function bound({ attributes = [], children, ...fields }) {
  const node = { ...fields };
  for (const [name, value] of Object.entries(fields)) {
    if (String(value).includes('{{')) node[name] = partsOf(value);
  }
  for (const extra of attributes) {
    if (extra.name === 'repeat' || extra.name === 'textWasValue') node[extra.name] = true;
    else if (extra.name === 'showIf') node.showIf = referenceTo(extra.value);
    else node.attributes = [...(node.attributes ?? []), extra];
  }
  if (children) {
    node.children = children.flatMap((child) => (child.type ? bound(child) : partsOf(child)));
  }
  return node;
}

/** XML cannot hold a control character, so ␁ stands for one. */
export function templateOf(xml: string) {
  const json = JSON.stringify(readPacket(sourceOf(xml, []).source).packet).replaceAll(
    '␁',
    '\\u0001',
  );
  return bound(JSON.parse(json));
}

export const screenOf = (name: string, xml: string, settings = {}) => ({
  id: name,
  name,
  when: { kind: 'otherwise' },
  packet: templateOf(xml),
  ...settings,
});

export const designWith = (screens, settings = {}) => ({
  format: 'research-pane-design',
  version: 2,
  id: 'test',
  name: 'Test',
  target: 'office',
  screens,
  ...settings,
});

/** A design of one screen. It lists PEOPLE if the XML uses a column. */
export function designFrom(xml: string, target = 'office') {
  if (!/\{\{\w|repeat=|showIf="\w/.test(xml)) return designWith([screenOf('One', xml)], { target });
  const screen = screenOf('One', xml, { rows: { table: 'People' } });
  return designWith([screen], { target, tables: [PEOPLE] });
}

/** The element with that text or id, or else the nth of that type. */
export function locate(root, name: string, nth = 0) {
  const isNamed = (node) => [node.type, node.id, node.text, node.children?.[0]].includes(name);
  return findAll(root, isNamed)[nth];
}
