import { expect, it } from 'vitest';
import { reuse } from '../../../src/design/edits/reuse.ts';
import { keyOf } from '../../../src/protocol/packet/identity.ts';

const paragraphs = (letters) => ({
  type: 'Content',
  children: [...letters].map((letter) => ({ type: 'P', children: [letter] })),
});

// For each new paragraph: the old one that it is, and the old one that it continues.
it.each([
  ['ab', 'axb', [0, -1, 1], [0, -1, 1]],
  ['ab', 'xab', [-1, 0, 1], [-1, 0, 1]],
  ['ab', 'abx', [0, 1, -1], [0, 1, -1]],
  ['abc', 'ac', [0, 2], [0, 2]],
  ['abc', 'ab', [0, 1], [0, 1]],
  ['abc', 'axc', [0, -1, 2], [0, 1, 2]],
  ['aa', 'aaa', [-1, 0, 1], [-1, 0, 1]],
])('reads %s again as %s', (old, fresh, identical, continued) => {
  const before = paragraphs(old);
  const after = reuse(before, paragraphs(fresh));
  expect(after).toEqual(paragraphs(fresh));
  expect(keyOf(after)).toBe(keyOf(before));
  expect(after.children.map((node) => before.children.indexOf(node))).toEqual(identical);
  expect(after.children.map((node) => before.children.map(keyOf).indexOf(keyOf(node)))).toEqual(
    continued,
  );
});

it('gives the old element only if nothing differs', () => {
  const before = paragraphs('ab');
  expect(reuse(before, paragraphs('ab'))).toBe(before);
  expect(reuse(before, { ...paragraphs('ab'), rtl: true }).rtl).toBe(true);
  expect(reuse(before, { type: 'Content' })).toEqual({ type: 'Content' });
  expect(keyOf(reuse(before, { type: 'Form' }))).not.toBe(keyOf(before));
});
