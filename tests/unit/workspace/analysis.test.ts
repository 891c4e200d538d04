import { expect, it, vi } from 'vitest';
import { MAX_ROWS_SHOWN } from '../../../src/design/model/design.ts';
import { tabWith } from '../../support/browser.ts';
import { designFrom, inContent } from '../../support/templates.ts';
import { shapeOf } from '../../support/xml.ts';

const REQUEST = { language: 'xml', screen: 0, compact: true, soap: false };

async function analysing() {
  const opened = await tabWith(designFrom(inContent('<P>a</P>')));
  const { analysis, environment } = opened.current;
  const code = vi.spyOn(environment.analyst, 'code');
  const problems = vi.spyOn(environment.analyst, 'problems');
  const edit = (name) => {
    opened.tab.rename(name);
    analysis.follow(REQUEST);
  };
  const written = () => code.mock.calls.map(([design]) => design.name);
  return { ...opened, analysis, code, problems, edit, written };
}

it('writes and checks a design as soon as it opens', async () => {
  const { browser, current, analysis, code } = await analysing();
  analysis.follow(REQUEST);
  await browser.wait(50);
  expect(shapeOf(analysis.code.text)).toBe('<Content><P>a</P></Content>');
  expect(analysis.code).toMatchObject({ request: REQUEST, design: current.design });
  expect(code.mock.calls[0][1]).toEqual({ ...REQUEST, maxRows: MAX_ROWS_SHOWN });
  expect(analysis.checked).toBe(current.design);
});

it('only checks when no code is wanted, and counts the errors', async () => {
  const { browser, analysis, problems } = await analysing();
  const found = ['error', 'warning', 'error'].map((severity) => ({ severity }));
  problems.mockResolvedValue(found);
  analysis.follow(undefined);
  await browser.wait();
  expect(analysis).toMatchObject({ code: undefined, problems: found, errorCount: 2 });
});

it('writes other code at once, without checking the same design again', async () => {
  const { browser, analysis, problems } = await analysing();
  analysis.follow(REQUEST);
  await browser.wait();
  analysis.follow({ ...REQUEST, soap: true });
  await browser.wait(50);
  expect([analysis.code.request.soap, problems.mock.calls.length]).toEqual([true, 1]);
});

it('waits for a pause in the editing', async () => {
  const { browser, edit, written } = await analysing();
  for (const name of ['a', 'b', 'c']) {
    edit(name);
    await browser.wait(170);
  }
  expect(written()).toEqual(['a']);
  await browser.wait(20);
  expect(written()).toEqual(['a', 'c']);
});

it('starts nothing new until the last job is done', async () => {
  const { browser, analysis, code, edit, written } = await analysing();
  let finish;
  code.mockReturnValueOnce(new Promise((resolve) => (finish = resolve)));
  for (const name of ['a', 'b']) {
    edit(name);
    await browser.wait();
  }
  expect(written()).toEqual(['a']);
  finish({ text: 'late' });
  await browser.wait(200);
  expect([analysis.code.design.name, analysis.checked.name]).toEqual(['b', 'b']);
});

it('gives way to long work, and skips a design that was edited meanwhile', async () => {
  const { browser, current, edit, written } = await analysing();
  let finish;
  void current.notices.during('Reading', new Promise((resolve) => (finish = resolve)));
  edit('a');
  await browser.wait();
  edit('b');
  finish();
  await browser.wait();
  expect(written()).toEqual(['b']);
});

it('reports a failure, and goes on with the next edit', async () => {
  const { browser, tab, analysis, code, edit } = await analysing();
  code.mockRejectedValueOnce(new Error('Out of memory.'));
  for (const name of ['a', 'b']) {
    edit(name);
    await browser.wait();
  }
  expect([tab.messages, analysis.checked.name]).toEqual([
    ['Cannot write or check the XML. Out of memory.'],
    'b',
  ]);
});
