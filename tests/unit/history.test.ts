import { expect, it } from 'vitest';
import { History } from '../../src/workspace/open/history.ts';

it('merges typing in one field, and nothing else', () => {
  const history = new History();
  const edits = ['a', 'a', 'b', undefined, undefined, 'b'];
  edits.forEach((field, index) =>
    history.record(
      { label: '', before: index, after: index + 1 },
      field && { box: field, time: 0 },
    ),
  );
  expect(edits.map(() => history.undo()?.before)).toEqual([5, 4, 3, 2, 0, undefined]);
  expect(history.redo().after).toBe(2);
});
