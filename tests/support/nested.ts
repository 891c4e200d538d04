// A small dictionary, and ways to write screens over it as nodes.
import { previewPacket } from '../../src/design/answer/answer.ts';
import { updateFirst, withChildren } from '../../src/protocol/packet/tree.ts';
import { writeXml } from '../../src/protocol/write/writeXml.ts';
import { designWith, inContent, screenOf } from './templates.ts';
import { shapeOf } from './xml.ts';

export const WORDS = {
  name: 'Words',
  columns: ['id', 'name', 'class', 'forms'],
  rows: [
    ['1', 'bank', 'noun', 'banks, banked'],
    ['2', 'run', 'verb', 'ran'],
    ['3', 'R&D #1', 'noun', ''],
  ],
};
export const SENSES = {
  name: 'Senses',
  parent: { table: 'Words', column: 'word', parentColumn: 'id' },
  columns: ['word', 'name', 'rank'],
  rows: [
    ['1', 'a slope', '10'],
    ['2', 'to hurry', '1'],
    ['1', 'a lender', '9'],
  ],
};
export const OF_WORD = {
  over: 'rows',
  table: 'Senses',
  on: { column: 'word', equals: { column: 'id' } },
};

export const column = (name: string, more = {}) => ({ column: name, ...more });
export const p = (children, more = {}) => ({ type: 'P', children, ...more });
export const char = (text, more = {}) => ({ type: 'Char', text, ...more });
export const heading = (text, children, more = {}) => ({
  type: 'Heading',
  text,
  children,
  ...more,
});
export const inContentOf = (...children) => ({ type: 'Content', children });
export const inFormOf = (...children) => ({ type: 'Form', children });

export function wordsDesign(results, settings = {}, tables = [WORDS, SENSES]) {
  const screen = screenOf('One', inContent(''), { rows: { table: 'Words' }, ...settings });
  const packet = updateFirst(screen.packet, ['Response', 'Range', 'Results'], (node) =>
    withChildren(node, [results].flat()),
  );
  return designWith([{ ...screen, packet }], { tables });
}

export const resultsOf = (design) =>
  design.screens[0].packet.children[0].children[0].children[0].children;
export const shapeOfPacket = (packet) =>
  shapeOf(writeXml(packet, { compact: true })).replace(/<\/?(Content|Form)>/g, '');
export const drawn = (design) => shapeOfPacket(previewPacket(design, design.screens[0]));
