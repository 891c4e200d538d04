import { describe, expect, it } from 'vitest';
import { answer, draftOf, previewPacket } from '../../src/design/answer/answer.ts';
import { emptyingFilter } from '../../src/design/answer/emptiness.ts';
import { findAll } from '../../src/protocol/packet/walk.ts';
import { reopened } from '../support/designs.ts';
import {
  char,
  column,
  drawn,
  heading,
  inContentOf,
  OF_WORD,
  p,
  shapeOfPacket,
  WORDS,
  wordsDesign,
} from '../support/nested.ts';

const NAME = [column('name')];
const eachWord = (children, more = {}) => p(children, { repeat: true, ...more });

// prettier-ignore
it.each([
  ['related rows, sorted by value', eachWord([...NAME, ':', char(NAME, { repeat: { ...OF_WORD, sort: { column: 'rank' }, separator: '; ' } })]),
    '<P>bank:<Char>a lender</Char>; <Char>a slope</Char></P><P>run:<Char>to hurry</Char></P><P>R&amp;D #1:</P>'],
  ['a field of an outer table', p([char([column('class'), column('name', { table: 'Words' })], { repeat: { ...OF_WORD, limit: 1 } })]),
    '<P><Char>nounbank</Char></P>'],
  ['groups and their rows', p([column('class'), char(NAME, { repeat: true })], { repeat: { over: 'rows', groupBy: 'class' } }),
    '<P>noun<Char>bank</Char><Char>R&amp;D #1</Char></P><P>verb<Char>run</Char></P>'],
  ['pieces, and only rows that have some', eachWord([char([column('forms')], { repeat: { over: 'pieces', field: column('forms'), separator: '/' } })], { showIf: { test: 'hasItems' } }),
    '<P><Char>banks</Char>/<Char>banked</Char></P><P><Char>ran</Char></P>'],
  ['a repeat over one row once', eachWord([char(NAME, { repeat: true })], { repeat: { over: 'rows', limit: 2 } }),
    '<P><Char>bank</Char></P><P><Char>run</Char></P>'],
  ['separators between shown items only', p([char(NAME, { repeat: { over: 'rows', separator: ',' }, showIf: { field: column('id'), test: 'notEquals', value: '1' } })]),
    '<P><Char>run</Char>,<Char>R&amp;D #1</Char></P>'],
  ['what is equal, whatever its case', eachWord(NAME, { showIf: { field: column('class'), test: 'equals', value: 'VERB' } }), '<P>run</P>'],
  ['what is empty', eachWord([column('id')], { showIf: { field: column('forms'), test: 'empty' } }), '<P>3</P>'],
  ['what is not yes', eachWord([column('id')], { showIf: { field: column('id'), test: 'no' } }), '<P>2</P><P>3</P>'],
  ['a flag from data', eachWord(['x'], { bold: [{ if: column('forms') }] }), '<P bold="true">x</P><P bold="true">x</P><P bold="false">x</P>'],
  ['a field after ? encoded', { type: 'Hyperlink', url: ['https://example.com/', column('class'), '?q=', ...NAME], repeat: true, showIf: { field: column('id'), test: 'equals', value: '3' } },
    '<Hyperlink url="https://example.com/noun?q=R%26D%20%231"/>'],
])('writes %s', (_, block, expected) => {
  const design = wordsDesign(inContentOf(block));
  expect(drawn(design)).toBe(expected);
  expect(reopened(design)).toEqual(design);
});

const searching = (search, ...filters) => ({
  rows: { table: 'Words', filters },
  sample: { search },
});
const BY_NAME = { column: 'name', test: 'contains', value: { query: 'search' } };

it('lists a whole table above the rows that the search left', () => {
  const classes = p([column('class')], {
    repeat: { over: 'rows', table: 'Words', distinct: 'class' },
  });
  const design = wordsDesign(inContentOf(classes, eachWord(NAME)), searching('ru', BY_NAME));
  expect(drawn(design)).toBe('<P>noun</P><P>verb</P><P>run</P>');
});

describe('an empty result', () => {
  const VERBS = { column: 'class', test: 'equals', value: { text: 'verb' } };
  const design = wordsDesign(
    inContentOf(eachWord(NAME)),
    searching('n', BY_NAME, VERBS, { ...VERBS, value: { text: 'x' } }),
  );
  const [screen] = design.screens;

  it('names the filter that took the last rows', () => {
    expect(emptyingFilter(design, screen)).toEqual({
      filter: screen.rows.filters[2],
      wanted: 'x',
      rowsBefore: 1,
    });
  });

  it('keeps the block on the canvas, and out of the export', () => {
    expect(shapeOfPacket(draftOf(design, screen).packet)).toContain('<P>{{name}}</P>');
    expect(drawn(design)).toBe('<Content/>');
  });
});

describe('a reply of 2,500 million elements', () => {
  const rows = Array.from({ length: 50_000 }, (_, index) => [String(index), 'w', 'noun', '']);
  const all = { over: 'rows', table: 'Words' };
  const design = wordsDesign(
    inContentOf(heading('h', [p(NAME, { repeat: all })], { repeat: true })),
    {},
    [{ ...WORDS, rows }],
  );

  it('is refused', () => {
    const message = 'The reply of "One" would have more than 100,000 elements, which is the limit.';
    expect(() => previewPacket(design, design.screens[0])).toThrow(message);
    expect(() => answer(design, { search: '', form: {} })).toThrow(message);
  });

  it('is drawn in part, and says so', () => {
    const { packet, isCut } = draftOf(design, design.screens[0]);
    expect(isCut).toBe(true);
    expect(findAll(packet, ({ type }) => type === 'P').length).toBeLessThanOrEqual(1500);
  });
});
