import { expect, it } from 'vitest';
import { checkDesign } from '../../../src/checks/checkDesign.ts';
import { char, column, inContentOf, OF_WORD, p, WORDS, wordsDesign } from '../../support/nested.ts';
import { DATA_FIX_CASES } from './dataFixCases.ts';

const problemsOf = (design) =>
  checkDesign(design).map(({ rule, message }) => `${rule}: ${message}`);
const repeating = (repeat, text = 'x') =>
  wordsDesign(inContentOf(p(['a', char(text, { repeat })])));

it.each(DATA_FIX_CASES)('%s is quiet once it is mended (%#)', (rule, _, before, after) => {
  const rulesOf = (design) => checkDesign(design).map((problem) => problem.rule);
  expect(rulesOf(before)).toContain(rule);
  expect(rulesOf(after)).not.toContain(rule);
});

it('knows the fields of inner and outer tables inside a repeat, but not outside', () => {
  expect(problemsOf(repeating(OF_WORD, [column('rank'), column('class')]))).toEqual([]);
  expect(problemsOf(repeating(undefined, [column('rank')]))).toEqual([
    'unknown-field: There is no field "rank", so the pane shows nothing in its place. It is a column of "Senses", which is not in use here.',
  ]);
});

it.each([
  [{ over: 'rows', table: 'Gone' }, 'the table "Gone"'],
  [{ over: 'rows', groupBy: 'gone' }, 'the column "gone"'],
  [{ over: 'lines', field: column('gone') }, 'the column "gone"'],
  [{ ...OF_WORD, on: { column: 'word', equals: column('gone') } }, 'the column "gone"'],
  [
    {
      ...OF_WORD,
      filters: [{ column: 'rank', test: 'equals', value: { text: '1' }, onlyIf: 'Box' }],
    },
    'the control "Box"',
  ],
])('names what the repeat %j lacks', (repeat, what) => {
  expect(problemsOf(repeating(repeat))).toEqual([
    `bad-rows: This repeat uses ${what}, which does not exist, so the pane shows the wrong rows or none.`,
  ]);
});

it('reports a reply past the limits, and nothing that its shortening causes', () => {
  const rows = Array.from({ length: 400 }, () => ['1', 'w', 'noun', '']);
  const all = char('x', { repeat: { over: 'rows', table: 'Words' } });
  const design = wordsDesign(inContentOf(p([all], { repeat: true })), {}, [{ ...WORDS, rows }]);
  expect(checkDesign(design)).toMatchObject([{ rule: 'too-large', severity: 'error' }]);
});
