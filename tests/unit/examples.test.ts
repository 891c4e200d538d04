import { expect, it } from 'vitest';
import { answer } from '../../src/design/answer/answer.ts';
import { formValues } from '../../src/protocol/packet/formValues.ts';
import { example } from '../support/designs.ts';
import { replyLines } from '../support/replies.ts';

it('the dictionary has words, senses and synonyms, and finds words by a synonym', () => {
  const design = example('dictionary');
  expect(replyLines(design, 'plane')).toEqual([
    'plane',
    '  /pleɪn/',
    '  1. Aircraft',
    '    noun A flying machine with fixed wings.',
    '    “Our plane leaves at six.”',
    '    Synonyms: [aircraft](like:aircraft) [aeroplane](like:aeroplane)',
    '  2. Tool',
    '    noun A blade set in a block, for smoothing wood.',
    '    “Long curls fell from the plane.”',
    '  Origin',
    '    From Latin planus, flat.',
    '[All words, A to Z](all words)',
  ]);
  expect(replyLines(design, 'like:clear').filter((line) => /^\w+$/.test(line))).toEqual([
    'bright',
    'plain',
  ]);
});

const BLANK_FORM = { Words: '', Category: 'Any', From: '', To: '', InStock: 'false' };

it.each([
  [{ Words: 'litre' }, ['Kitchen', 'Trail kettle', 'Pocket stove']],
  [{ Category: 'Shelter', To: '100' }, ['Shelter', 'Square tarp', 'Bivvy bag']],
  [{ From: '30', To: '50' }, ['Kitchen', 'Pocket stove', 'Nesting pans', 'Light', 'Storm lantern']],
  [{ From: '30', To: '50', InStock: 'true' }, ['Kitchen', 'Pocket stove']],
  [{ Words: 'tent', Category: 'Light' }, []],
])('the shop finds %j, and sends the form back as it was', (entered, expected) => {
  const design = example('catalogue');
  const requery = { action: 'Find', form: { ...BLANK_FORM, ...entered } };
  const lines = replyLines(design, 'advanced search', requery).slice(1, -1);
  expect(lines.map((line) => line.replace(/^ +\[|\].*/g, ''))).toEqual(expected);
  expect(formValues(answer(design, { search: '', ...requery }).packet)).toEqual(requery.form);
});

it.each([
  ['mor', ['Chloé Moreau', 'Keiko Mori']],
  ['elin', ['Elin Sjöberg']],
  ['mori keiko', ['Keiko Mori']],
])('contacts finds %s in first and last names', (search, names) => {
  const lines = replyLines(example('contacts'), search).slice(1, -1);
  expect(lines.filter((line) => !line.startsWith(' '))).toEqual(names);
});
