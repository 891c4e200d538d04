import fc from 'fast-check';
import { expect, it } from 'vitest';
import { TemplateText } from '../../../src/design/text/templateText.ts';
import { SEED } from '../../support/arbitraries.ts';

const USUAL = [{ column: 'a' }, { column: 'b' }, { form: 'x' }, { query: 'count' }];

it.each([
  ['@count', String.raw`{{\@count}}`],
  ['@form.x', String.raw`{{\@form.x}}`],
  ['!a', String.raw`{{\!a}}`],
  [String.raw`\@count`, String.raw`{{\\@count}}`],
  ['a}} {{b', String.raw`{{a\}\} \{\{b}}`],
  ['e@mail!', '{{e@mail!}}'],
])('writes the column %s as %s, and reads it back beside its look-alikes', (column, typed) => {
  const syntax = new TemplateText([{ column }, ...USUAL]);
  expect(syntax.print([{ column }])).toBe(typed);
  expect(syntax.parse(typed)).toEqual([{ column }]);
  expect(syntax.parse('{{@count}}{{@form.x}}{{!a}}{{a}} {{b}}')).toEqual([
    { query: 'count' },
    { form: 'x' },
    '{{a}}',
    { column: 'a' },
    ' ',
    { column: 'b' },
  ]);
});

it('keeps pieces of text literal that spell a field together', () => {
  expect(new TemplateText(USUAL).print(['{{', 'a}}'])).toBe('{{!a}}');
});

it('has no fields where none is known', () => {
  expect(new TemplateText([]).parse('{{}} {{!}}')).toBe('{{}} {{!}}');
});

it('reads back any text with any fields, whatever they are called', () => {
  const piece = fc.constantFrom('{', '}', '{{', '}}', '!', '@', '\\', 'a', '@count', '@form.', ' ');
  const text = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(''));
  const field = fc.oneof(
    text.map((column) => ({ column })),
    text.map((form) => ({ form })),
    fc.constantFrom(...USUAL),
  );
  const property = fc.property(
    fc.array(fc.tuple(text, field), { minLength: 1, maxLength: 4 }),
    text,
    (pairs, end) => {
      const syntax = new TemplateText([...pairs.map(([, reference]) => reference), ...USUAL]);
      const template = [...pairs.flat(), end].filter((part) => part !== '');
      expect(syntax.parse(syntax.print(template))).toEqual(template);
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 2000 });
});
