import { expect, it } from 'vitest';
import { messageOf } from '../../../src/workspace/base/notices.svelte.ts';
import { tabWith } from '../../support/browser.ts';

const action = { label: 'Undo', run: () => undefined };

async function noticing() {
  const opened = await tabWith();
  const { notices } = opened.workspace;
  const begin = (progress) => {
    let finish;
    const work = notices.during(progress, new Promise((resolve) => (finish = resolve)));
    return (result?) => {
      finish(result);
      return work;
    };
  };
  return { ...opened, notices, begin };
}

it.each([
  [{}, 3000],
  [{ action }, 8000],
])('a notice with %j goes after %d ms', async (settings, milliseconds) => {
  const { browser, tab, notices } = await noticing();
  notices.show({ message: 'a', ...settings });
  await browser.wait(milliseconds - 1);
  expect(tab.messages).toEqual(['a']);
  await browser.wait(1);
  expect(tab.messages).toEqual([]);
});

it('errors and lasting notices stay until they are dismissed', async () => {
  const { browser, tab, notices } = await noticing();
  const lasting = notices.show({ message: 'a', isLasting: true });
  notices.fail('Cannot open a.xml', new Error('It is empty.'), action);
  await browser.wait(60_000);
  expect(tab.messages).toEqual(['a', 'Cannot open a.xml. It is empty.']);
  notices.dismiss(lasting);
  expect(notices.all).toEqual([
    { message: 'Cannot open a.xml. It is empty.', isError: true, action },
  ]);
});

it('an edit clears the errors that there was time to read, and no others', async () => {
  const { browser, tab, notices, current } = await noticing();
  notices.show({ message: 'read', isError: true });
  notices.show({ message: 'with an offer', isError: true, action });
  await browser.wait(5000);
  notices.show({ message: 'fresh', isError: true });
  current.edit('Rename design', { ...current.design, name: 'Other' });
  expect(tab.messages).toEqual(['with an offer', 'fresh']);
});

it('shows the latest three, and a repeated one once, for its full time', async () => {
  const { browser, tab, notices } = await noticing();
  for (const message of 'abcd') notices.show({ message });
  await browser.wait(2000);
  notices.show({ message: 'c' });
  expect(tab.messages).toEqual(['b', 'd', 'c']);
  await browser.wait(2000);
  expect(tab.messages).toEqual(['c']);
});

it('a new attempt clears all but the offers to act', async () => {
  const { tab, notices } = await noticing();
  notices.show({ message: 'a', isError: true });
  notices.show({ message: 'b', action });
  notices.clearOutdated();
  expect(tab.messages).toEqual(['b']);
});

it('shows progress until the work ends, well or badly', async () => {
  const { notices, begin } = await noticing();
  const finish = begin('Reading');
  expect(notices.progress).toBe('Reading');
  expect([await finish(7), notices.progress]).toEqual([7, undefined]);
  await expect(notices.during('Reading', Promise.reject(new Error('No.')))).rejects.toThrow('No.');
  expect(notices.progress).toBeUndefined();
});

it('shows progress, and is not idle, until all of several works have ended', async () => {
  const { browser, notices, begin } = await noticing();
  const [finishA, finishB, finishC] = ['a', 'b', 'c'].map(begin);
  let isIdle = false;
  void notices.idle().then(() => (isIdle = true));
  await finishA();
  expect(notices.progress).toBe('c');
  await finishC();
  await browser.wait();
  expect([notices.progress, isIdle]).toEqual(['b', false]);
  await finishB();
  await browser.wait();
  expect([notices.progress, isIdle]).toEqual([undefined, true]);
});

it('has words for whatever is thrown', () => {
  const thrown = [new Error('No.'), new RangeError(), 'text', undefined];
  expect(thrown.map(messageOf)).toEqual(['No.', 'RangeError', 'text', 'undefined']);
});
