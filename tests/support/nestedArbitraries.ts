// Designs with repeats inside repeats, over tables whose cells often match each other.
import fc from 'fast-check';
import { hostileText } from './arbitraries.ts';
import { designWith } from './nestedDesigns.ts';

const SHARED = ['key', 'rows', '__proto__'];
const TABLES = [
  { name: 'classes', columns: [...SHARED, 'class', 'price'] },
  { name: 'значения', columns: [...SHARED, 'constructor', 'price', '名前'] },
  { name: '__proto__', columns: [...SHARED, 'classes', "it's */"] },
  { name: 'input', columns: ['key', 'index', 'price'] },
];

const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const merged = (...parts) => fc.tuple(...parts).map((objects) => Object.assign({}, ...objects));
const sometimes = (fields, odds = 3) =>
  fc.oneof({ weight: odds, arbitrary: fc.constant({}) }, fc.record(fields));

const commonText = fc.constantFrom('a', ' a', 'A', 'b', '', 'yes', '9', '10', 'a, b;c', 'a\nb c');
const cellText = fc.oneof({ weight: 3, arbitrary: commonText }, hostileText);
const table = fc.constantFrom(...TABLES.map(({ name }) => name), 'classes', 'значения', 'gone');
const column = fc.constantFrom(...TABLES.flatMap(({ columns }) => columns), 'missing');
const columnField = merged(
  fc.record({ column }),
  sometimes({ table }, 5),
  sometimes({ as: fc.constant('id') }, 7),
);
const field = fc.oneof(
  { weight: 6, arbitrary: columnField },
  fc.constant({ form: 'Country' }),
  fc.constantFrom('search', 'rest', 'count', 'total').map((query) => ({ query })),
);
const fieldCondition = fc.oneof(
  field,
  fc.record({ field, test: fc.constantFrom('empty', 'yes', 'no') }),
  fc.record({
    field,
    test: fc.constantFrom('equals', 'notEquals', 'notEquals'),
    value: fc.oneof(cellText, field),
  }),
);
const reference = fc.oneof({ weight: 5, arbitrary: field }, fc.record({ if: fieldCondition }));
const template = fc.array(fc.oneof(hostileText, reference, reference), {
  minLength: 1,
  maxLength: 3,
});

const sort = fc.record({ column, descending: fc.boolean() });
const filter = fc.record({
  column,
  test: fc.constantFrom('contains', 'equals', 'atLeast', 'atMost'),
  value: fc.constantFrom({ query: 'rest' }, { form: 'Country' }, { text: 'a' }, { text: '9' }),
});
const choice = merged(
  sometimes({ filters: fc.tuple(filter) }, 5),
  sometimes({ sort }),
  sometimes({ thenBy: fc.tuple(sort) }, 7),
  sometimes({ distinct: column }, 5),
);
const on = fc.record({ column: fc.constantFrom(...SHARED), equals: columnField });
const rowSource = fc.oneof(
  fc.constant({}),
  fc.record({ table }),
  fc.record({ table, on }),
  merged(fc.record({ on }), some({ table })),
);
const repeat = merged(
  fc.oneof(
    fc.constant({ over: 'rows' }),
    {
      weight: 4,
      arbitrary: merged(
        fc.constant({ over: 'rows' }),
        rowSource,
        choice,
        sometimes({ groupBy: column }, 2),
      ),
    },
    merged(
      fc.record({ over: fc.constantFrom('pieces', 'lines'), field: columnField }),
      some({ splitAt: fc.constantFrom(';', ' ', '') }),
    ),
  ),
  sometimes({ limit: fc.integer({ min: 1, max: 3 }) }),
  sometimes({ separator: hostileText }, 2),
);
const binding = merged(
  fc.oneof({ weight: 4, arbitrary: fc.record({ repeat }) }, fc.constant({ repeat: true }), {
    weight: 2,
    arbitrary: fc.constant({}),
  }),
  sometimes({
    showIf: fc.oneof(fieldCondition, fieldCondition, fc.constant({ test: 'hasItems' })),
  }),
);

const bound = (type, fields) => merged(fc.constant({ type }), fc.record(fields), binding);
const few = (item) => fc.array(item, { minLength: 1, maxLength: 2 });
const address = fc
  .tuple(template, fc.constantFrom('?q=', '#', '/'), template)
  .map((parts) => parts.flat());
const leaf = fc.oneof(
  bound('Char', { text: template }),
  // The text is the very same template, and must not be encoded.
  bound('Hyperlink', { url: address }).map((link) => ({ ...link, text: link.url })),
);
const paragraph = bound('P', { children: few(fc.oneof(leaf, leaf, reference)) });
const heading = bound('Heading', {
  text: template,
  children: few(fc.oneof(paragraph, paragraph, bound('Image', { source: address }))),
});
const content = bound('Content', { children: few(fc.oneof(heading, paragraph)) });

const nestedTables = fc.tuple(
  ...TABLES.map(({ name, columns }) => {
    const row = fc.tuple(...columns.map(() => cellText));
    return fc.array(row, { minLength: 3, maxLength: 6 }).map((rows) => ({ name, columns, rows }));
  }),
);

export const nestedDesign = fc
  .tuple(few(content), nestedTables, table, choice, commonText, fc.nat(5))
  .map(([results, tables, name, rowChoice, text, pageSize]) => {
    const screen = {
      rows: pageSize === 0 ? undefined : { table: name, ...rowChoice, pageSize },
      sample: { search: text, form: [{ id: 'Country', value: text }] },
    };
    return designWith(structuredClone(results), tables, screen);
  });
