import { describe, expect, test } from 'vitest';
import { draftOf, draftShowing, previewPacket } from '../../src/design/answer/answer.ts';
import { placeholderKeys } from '../../src/design/answer/resolve.ts';
import { sampleFields } from '../../src/design/answer/sampleFields.ts';
import { addDataElement, addToText } from '../../src/design/edits/columns.ts';
import { spotNear } from '../../src/design/edits/spots.ts';
import { begunField } from '../../src/design/text/begunField.ts';
import { keyOf } from '../../src/protocol/packet/identity.ts';
import { runningText, type PacketNode } from '../../src/protocol/packet/node.ts';
import { piecesIn } from '../../src/protocol/packet/pieces.ts';
import { findAll, findFirst } from '../../src/protocol/packet/walk.ts';
import { SENSES_OF_WORD, WORD, wordsDesign } from '../support/wordsDesign.ts';

const paragraphsIn = (packet: PacketNode) => findAll(packet, ({ type }) => type === 'P');
const textsIn = (packet: PacketNode) => paragraphsIn(packet).map(({ node }) => runningText(node));
const eachWord = (...children: PacketNode[]): PacketNode => {
  return { type: 'Heading', repeat: true, text: [WORD], children };
};

test.each([
  ['a {{wo|', { from: 2, to: 6, typed: 'wo' }],
  ['{{w|ord}} b', { from: 0, to: 8, typed: 'w' }],
  ['{{| and {{kind}}', { from: 0, to: 2, typed: '' }],
  ['{{{|', { from: 1, to: 3, typed: '' }],
  ['{{word}}|', undefined],
  ['{{!wo|', undefined],
  ['{|{', undefined],
])('finds the field that is being typed in %s', (marked, expected) => {
  expect(begunField(marked.replace('|', ''), marked.indexOf('|'))).toEqual(expected);
});

describe('a draft', () => {
  test('knows which text came from fields, and a reply does not', () => {
    const design = wordsDesign([{ type: 'P', children: ['An ', WORD, { column: 'x' }] }]);
    const piecesOf = (packet: PacketNode) => piecesIn(paragraphsIn(packet)[0].node, 'children');
    expect(piecesOf(draftOf(design, design.screens[0]).packet)).toEqual([
      { text: 'An ' },
      { text: 'oak', reference: WORD, lacksColumn: false },
      { text: '{{x}}', reference: { column: 'x' }, lacksColumn: true },
    ]);
    expect(piecesOf(previewPacket(design, design.screens[0]))).toBeUndefined();
  });

  test.each<[string, Partial<PacketNode>, string]>([
    ['a false condition', { showIf: { column: 'note' } }, 'oak'],
    ['an empty inner list', { repeat: { over: 'pieces', field: { column: 'note' } } }, 'oak'],
    [
      'a list of which no item is shown',
      { repeat: SENSES_OF_WORD, showIf: { column: 'note' } },
      'oak',
    ],
  ])('shows once, and only on request, what %s hides', (_, binding, text) => {
    const design = wordsDesign([
      eachWord({ type: 'P', children: [WORD], ...binding } as PacketNode),
    ]);
    const [screen] = design.screens;
    const [at] = paragraphsIn(screen.packet);
    const { packet } = draftShowing(design, screen, draftOf(design, screen), at);
    expect(textsIn(packet)).toEqual([text]);
    expect(placeholderKeys(packet)).toEqual([keyOf(at.node)]);
    expect(textsIn(draftOf(design, screen).packet)).toEqual([]);
  });
});

test('samples come from the first item, or else from the table', () => {
  const inner: PacketNode = { type: 'P', repeat: SENSES_OF_WORD };
  const design = wordsDesign([eachWord(inner)]);
  const fields = sampleFields(design, design.screens[0], [eachWord(), inner]);
  expect(fields.slice(1, 3)).toEqual([
    { reference: { column: 'meaning' }, table: 'Senses', sample: 'move fast' },
    { reference: WORD, table: 'Words', sample: 'oak' },
  ]);
});

describe('a column', () => {
  test('brings a repeat along where its table is out of reach, and stays out of text there', () => {
    const design = wordsDesign([{ type: 'P', children: ['top'] }]);
    const pick = { table: design.tables[1], column: 'meaning' };
    const [top] = paragraphsIn(design.screens[0].packet);
    const added = addDataElement(design, 0, pick, spotNear(top, 'after', top.node));
    expect(paragraphsIn(added.design.screens[0].packet)[1].node).toEqual({
      type: 'P',
      repeat: SENSES_OF_WORD,
      children: [{ column: 'meaning' }],
    });
    expect(addToText(design, 0, pick, top, 'children')).toBeUndefined();
  });

  test.each<[PacketNode, string, object]>([
    [{ type: 'Heading', text: 'Heading' }, 'text', { text: [WORD] }],
    [{ type: 'Heading', text: 'About' }, 'text', { text: ['About ', WORD] }],
    [{ type: 'P', children: ['Paragraph text'] }, 'children', { children: [WORD] }],
    [
      { type: 'P', children: ['See ', { type: 'Copy' }] },
      'children',
      { children: ['See ', WORD, { type: 'Copy' }] },
    ],
  ])('goes into the text of %j', (node, field, expected) => {
    const design = wordsDesign([node]);
    const find = ({ screens }) => findFirst(screens[0].packet, ({ type }) => type === node.type);
    const changed = addToText(
      design,
      0,
      { table: design.tables[0], column: 'word' },
      find(design),
      field,
    );
    expect(find(changed).node).toEqual({ type: node.type, ...expected });
  });
});
