import { expect, it } from 'vitest';
import { reopened } from '../support/designs.ts';
import { designFrom, inContent, PEOPLE } from '../support/templates.ts';

it.each([[['Bo']], [['Bo', 'Clerk', 'surplus']]])(
  'refuses the row %j in a table of two columns',
  (row) => {
    const tables = [{ ...PEOPLE, rows: [['Ana', 'Chair'], row] }];
    expect(() => reopened({ ...designFrom(inContent('')), tables })).toThrow(
      'Expected 2 cells, one for each column. (at tables[0].rows[1])',
    );
  },
);
