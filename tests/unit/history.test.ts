import { expect, it } from 'vitest';
import { History } from '../../src/workspace/open/history.ts';

it('merges typing in one field, and nothing else', () => {
  const history = new History();
  const edits = ['a', 'a', 'b', undefined, undefined, 'b'];
  edits.forEach((field, index) =>
    history.record({ label: '', before: index, after: index + 1 }, field),
  );
  expect(edits.map(() => history.undo())).toEqual([5, 4, 3, 2, 0, undefined]);
  expect(history.redo()).toBe(2);
});
