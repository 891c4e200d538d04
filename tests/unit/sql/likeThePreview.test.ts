import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { rowsOf } from '../../../src/design/model/tableRows.ts';
import { KINDS } from '../../../src/design/select/kinds.ts';
import { chooseRows } from '../../../src/service/data/findRows.ts';
import { ENGINES, filled, filter, rowQuery, schemaFor } from './databases.ts';

const SEED = Number(process.env.SEED ?? 15);
const RUNS = Number(process.env.RUNS ?? 400);
const COLUMNS = ['a', 'b', 'c'];
const PIECES = [...'aAbéÉßİıΣς日😀%_\'"\\ \t\u00a0\ufeff\u0301-.,0129', 'e\u0301', '10', 'item '];
const VALUES = [
  ...['', '1', '01', '1.5', '1,5', '1,200', '1.200', '-3', '(3)', '$9', '9 kg', '1e3', '5%', '-0'],
  ...['03/04/2020', '4 March 2020', '2020-03-04', '2020-03-04T10:00Z', '2020-02-30', '12/31/99'],
  ...['yes', 'No', 'ja', '✓', 'n/a', '3000000000', '12345678901234567890'],
];

const text = fc.oneof(
  fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 3 }),
  fc.constantFrom(...VALUES),
);
const wanted = text.map((each) => each.trim());
const column = fc.constantFrom(...COLUMNS);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const filterParts = fc.tuple(
  fc.subarray(COLUMNS, { minLength: 1 }),
  fc.constantFrom('contains', 'hasWords', 'startsWith', 'equals', 'atLeast', 'atMost'),
  wanted,
  fc.boolean(),
);
const kindOf = (name) => fc.constantFrom(...KINDS).map((kind) => ({ column: name, kind }));
const queries = fc.record({
  filters: fc.array(
    filterParts.map((parts) => filter(...parts)),
    { maxLength: 2 },
  ),
  sorts: fc.array(fc.record({ column, descending: fc.boolean() }), { maxLength: 2 }),
  distinct: maybe(column),
  related: fc.oneof(
    { weight: 5, arbitrary: fc.constant(undefined) },
    { weight: 1, arbitrary: fc.record({ column, keys: fc.tuple(wanted.filter(Boolean)) }) },
  ),
  page: maybe(fc.record({ startAt: fc.nat(9).map((n) => n + 1), count: fc.constantFrom(1, 20) })),
  kinds: fc.tuple(...COLUMNS.map(kindOf)),
});

const rows = fc.sample(fc.tuple(text, text, text), { seed: SEED, numRuns: 200 });
const table = { name: 'T', columns: COLUMNS, rows };

describe.for(ENGINES)('$engine', ({ engine, skip }) => {
  it.skipIf(skip)('gives the rows that the preview gives, for any query', async () => {
    const schema = schemaFor({ tables: [table] });
    schema.tables[0].lookups = ['text', 'key'].map((by) => ({ column: 'a', by }));
    const { tables } = await filled(engine, schema);
    let withRows = 0;
    const property = fc.asyncProperty(queries, async (parts) => {
      const query = rowQuery('T', parts);
      const expected = chooseRows(rowsOf(table), query);
      expect(await tables.T(query)).toEqual({ rows: expected.rows, total: expected.total });
      if (expected.rows.length > 0) withRows++;
    });
    await fc.assert(property, { seed: SEED, numRuns: RUNS });
    expect(withRows).toBeGreaterThan(RUNS / 4);
  });
});
