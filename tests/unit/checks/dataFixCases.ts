// The fixes of rules about fields, filters and tables: rule, label, design before, design after.
import { column, inContentOf, inFormOf, p, WORDS, wordsDesign } from '../../support/nested.ts';
import { GIF, kept } from '../../support/images.ts';

const saying = (parts, settings = {}) => wordsDesign(inContentOf(p(parts)), settings);

const DATES = { name: 'Words', columns: ['day'], rows: [['03/04/2020'], ['01/02/2020']] };
const sortedByDay = (kind) =>
  wordsDesign([], { rows: { table: 'Words', sort: { column: 'day' } } }, [
    { ...DATES, kinds: kind && [{ column: 'day', kind }] },
  ]);

const filteredBy = (control, filter) =>
  wordsDesign(
    inFormOf(control),
    {
      rows: {
        table: 'Words',
        filters: [{ column: 'class', test: 'equals', value: { form: 'C' }, ...filter }],
      },
    },
    [WORDS],
  );
const CHECKBOX = { type: 'Checkbox', id: 'C' };
const listWith = (id) => ({
  type: 'Listbox',
  id: 'C',
  children: [{ type: 'Option', id, text: 'All classes' }],
});

// prettier-ignore
export const DATA_FIX_CASES = [
  ...['Name', ' name ', 'nmae'].map((typed) => ['unknown-field', 'Use name', saying([column(typed)]), saying([column('name')])]),
  ['unknown-field', 'Take rows from Senses', saying([column('rank')], { rows: undefined }), saying([column('rank')], { rows: { table: 'Senses' } })],
  ['field-as-text', 'Make it the field name', saying(['a {{name}}, {{other}} {{name}}']), saying(['a ', column('name'), ', {{other}} ', column('name')])],
  ['field-as-text', 'Make it the field @search', saying(['{{@serch}}']), saying([{ query: 'search' }])],
  ['ambiguous-column', 'It means 3 April 2020', sortedByDay(), sortedByDay('dayFirst')],
  ['ambiguous-column', 'It means 4 March 2020', sortedByDay(), sortedByDay('monthFirst')],
  ['unused-image', 'Remove unused images', { ...saying(['a']), images: [kept('a.gif', GIF)] }, saying(['a'])],
  ['checkbox-filter', 'Filter only while it is ticked', filteredBy(CHECKBOX), filteredBy(CHECKBOX, { value: { text: 'yes' }, byValue: true, onlyIf: 'C' })],
  ['any-option', 'Let it show every row', filteredBy(listWith('All')), filteredBy(listWith('All'), { any: 'All' })],
  ['odd-option-id', 'Make it the Any option', filteredBy(listWith('')), filteredBy(listWith('Any'), { any: 'Any' })],
];
