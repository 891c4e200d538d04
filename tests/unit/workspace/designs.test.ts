import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { packDesign } from '../../../src/design/files/shareLink.ts';
import { openSource, paste, tableOffer } from '../../../src/workspace/opening.ts';
import { openLink } from '../../../src/workspace/receiving.ts';
import { openBlank, openExample } from '../../../src/workspace/starting.ts';
import { tabWith } from '../../support/browser.ts';
import { designOf, example, xmlOf } from '../../support/designs.ts';
import { content, packet, shapeOf } from '../../support/xml.ts';

const listed = async ({ browser, workspace }) =>
  (await browser.finish(workspace.list())).map(({ record }) => record.name);
const identitiesIn = (design) =>
  JSON.stringify(design).match(/\{[\dA-F-]{36}\}|(?<="id":")[\da-f]{12}/g);

describe('the list', () => {
  it('has the latest first; a rename, a copy and a deletion show in it', async () => {
    const opened = await tabWith();
    const { browser, workspace } = opened;
    openBlank(workspace, 'sharepoint');
    expect(workspace.current.design.target).toBe('sharepoint');
    expect(await listed(opened)).toEqual(['Untitled design', 'Contacts']);
    await browser.finish(workspace.rename('first', 'Mine'));
    expect(await listed(opened)).toEqual(['Mine', 'Untitled design']);
    await browser.finish(workspace.duplicate('first'));
    const restore = await browser.finish(workspace.remove('first'));
    expect(await listed(opened)).toEqual(['Mine (copy)', 'Untitled design']);
    await browser.finish(restore());
    expect(await listed(opened)).toEqual(['Mine (copy)', 'Mine', 'Untitled design']);
    expect(workspace.current.design.name).toBe('Untitled design');
  });

  it('opens the next design, or a blank one, when the open one is deleted', async () => {
    const opened = await tabWith();
    const { browser, workspace } = opened;
    openExample(workspace, example('catalogue'));
    await browser.finish(workspace.remove(workspace.current.autosave.key));
    expect(workspace.current.design.name).toBe('Contacts');
    await browser.finish(workspace.remove('first'));
    expect(await listed(opened)).toEqual(['Untitled design']);
    expect(workspace.current.allowsImages).toBe(true);
  });

  it('deletes and restores a design that storage refused, and reports any other failure', async () => {
    const opened = await tabWith();
    const { browser, workspace } = opened;
    browser.writeError = 'SecurityError';
    openBlank(workspace, 'office');
    const restore = await browser.finish(workspace.remove(workspace.current.autosave.key));
    expect(await listed(opened)).toEqual(['Contacts']);
    await restore();
    expect(await listed(opened)).toEqual(['Untitled design', 'Contacts']);
    await expect(browser.finish(workspace.remove('first'))).rejects.toThrow('Refused.');
  });

  it('keeps a design that it cannot read, and offers it for download', async () => {
    const { browser, tab, workspace } = await tabWith();
    browser.records.set('bad', 7);
    expect(await browser.finish(workspace.open('bad'))).toBe(false);
    expect(await browser.finish(workspace.open('missing'))).toBe(false);
    expect(tab.messages).toEqual([
      expect.stringMatching(
        /^The stored design "Unreadable design" cannot be read, and is kept as it is\. This JSON is not/,
      ),
    ]);
    workspace.notices.all[0].action.run();
    expect(browser.downloads).toMatchObject([{ json: '7', savedAt: 0, allowsImages: false }]);
    expect(workspace.current.design.name).toBe('Contacts');
  });

  it('opens the latest other design when that of the tab cannot be read', async () => {
    const { browser } = await tabWith();
    browser.records.set('bad', { name: 'Bad', json: '7', savedAt: 2 });
    const tab = await browser.openTab({ tabSettings: new Map([['open', 'bad']]) });
    expect([tab.current.autosave.key, tab.tabSettings.get('open')]).toEqual(['first', 'first']);
  });

  it('opens the example, with its images, when none is stored', async () => {
    const { browser } = await tabWith();
    browser.records.clear();
    const { current, messages } = await browser.openTab({ first: example('catalogue') });
    expect([current.design.name, current.allowsImages, messages]).toEqual([
      'Shop catalogue',
      true,
      [],
    ]);
  });

  it('does nothing to a design that has gone, or to the open one on opening it', async () => {
    const opened = await tabWith();
    const { browser, workspace, current } = opened;
    await browser.finish(workspace.rename('missing', 'Mine'));
    await browser.finish(workspace.duplicate('missing'));
    const restore = await browser.finish(workspace.remove('missing'));
    await browser.finish(restore());
    current.offerUndo('Still offered.');
    expect(await browser.finish(workspace.open('first'))).toBe(true);
    expect(workspace.current).toBe(current);
    expect([await listed(opened), opened.tab.messages]).toEqual([['Contacts'], ['Still offered.']]);
  });

  it('renames as a step that can be undone, and copies the consent to images', async () => {
    const { browser, workspace, current } = await tabWith();
    await browser.finish(workspace.rename('first', 'Mine'));
    await browser.finish(workspace.duplicate('first'));
    const all = await browser.finish(workspace.list());
    expect(all.map(({ record }) => record.allowsImages)).toEqual([true, true]);
    expect(current.undoLabel).toBe('Rename design');
  });

  it('a new blank design may show images, and outdates what was said', async () => {
    const { tab, workspace } = await tabWith();
    workspace.notices.fail('Cannot open a.xml', 'It is empty.');
    openBlank(workspace, 'office');
    expect([workspace.current.allowsImages, tab.messages]).toEqual([true, []]);
  });

  it('a reload opens what its tab had open, and a new tab the latest', async () => {
    const { browser, tab } = await tabWith();
    openBlank((await browser.openTab()).workspace, 'office');
    await browser.wait();
    expect((await tab.reload()).current.design.name).toBe('Contacts');
    expect((await browser.openTab()).current.design.name).toBe('Untitled design');
  });
});

it('an example and a duplicate get ids and GUIDs of their own, and keep the rest', async () => {
  const { browser, workspace } = await tabWith();
  const original = example('contacts');
  openExample(workspace, original);
  await browser.finish(workspace.duplicate('first'));
  await browser.wait();
  const [, ...copies] = browser.designs;
  expect(copies).toHaveLength(2);
  const all = [original, ...copies].flatMap((design) => [...new Set(identitiesIn(design))]);
  expect(new Set(all).size).toBe(3 * new Set(identitiesIn(original)).size);
  for (const { service, screens, tables } of copies) {
    expect(screens.map((screen) => screen.packet.children[0].domain)).toEqual(
      screens.map(() => service.serviceId),
    );
    expect([tables, service.serviceName]).toEqual([original.tables, original.service.serviceName]);
  }
});

describe('a link', () => {
  it('opens once, without consent to images, and in Try it if it says so', async () => {
    const opened = await tabWith();
    const { browser, workspace } = opened;
    const link = `design=${packDesign(example('catalogue'))}`;
    expect((await browser.openTab({ link: `mode=try&${link}` })).current).toMatchObject({
      mode: 'try',
      allowsImages: false,
    });
    await browser.wait();
    expect(await browser.finish(openLink(workspace, link))).toBe(true);
    expect([workspace.current.mode, await listed(opened)]).toEqual([
      'design',
      ['Shop catalogue', 'Contacts'],
    ]);
  });

  it('that is damaged is refused, and the last design opens', async () => {
    const { browser } = await tabWith();
    const tab = await browser.openTab({ link: 'design=H4sI' });
    expect([tab.current.design.name, tab.messages]).toEqual([
      'Contacts',
      [expect.stringMatching(/^Cannot open the link\. The link is cut off/)],
    ]);
  });
});

it.each([
  [openLink, 'design=H4sI', 'Opening the link'],
  [openSource, '<P/>', 'Reading'],
])('says what it is opening (%#)', async (open, text, progress) => {
  const { workspace } = await tabWith();
  void open(workspace, text);
  expect(workspace.notices.progress).toBe(progress);
});

describe('pasting', () => {
  const blocksAfter = async (text) => {
    const { browser, workspace, current } = await tabWith(designOf(packet(content('<P>a</P>'))));
    const repairs = await browser.finish(paste(workspace, text));
    return { shape: shapeOf(xmlOf(workspace.current.design)), repairs, current, workspace };
  };

  it('plain text gives paragraphs', async () => {
    expect(await blocksAfter('b <3\r\n \nc')).toMatchObject({
      shape: '<Content><P>a</P><P>b &lt;3</P><P>c</P></Content>',
      repairs: [],
      current: { allowsImages: true },
    });
  });

  it.each([
    ['{ "a"', 'Reading'],
    [' \n<?xml', 'Reading'],
    ['&lt;P', 'Reading'],
    ['&amp;amp;lt;P', 'Reading'],
    ['HTTP/1.1 200', 'Reading'],
    ['```', 'Reading'],
    ['Here: <P>a</P>', 'Reading'],
    ['{a} "b"', undefined],
    ['a <b, HTTP/1.1', undefined],
    ['HTTP/ is', undefined],
    ['<3 </3', undefined],
  ])('%j goes to the reader only if it looks like code', async (text, progress) => {
    const { workspace } = await tabWith();
    void paste(workspace, text);
    expect(workspace.notices.progress).toBe(progress);
  });

  it('loose XML gives elements, lists its repairs, and withdraws the consent to images', async () => {
    const { shape, repairs, current } = await blocksAfter(
      '<P>b & c</P><Image source="https://example.com/a"/>',
    );
    expect(shape).toBe(
      '<Content><P>a</P><P>b &amp; c</P><Image source="https://example.com/a"/></Content>',
    );
    expect([repairs.map(({ rule }) => rule), current.repairs, current.allowsImages]).toEqual([
      ['bare-ampersand'],
      repairs,
      false,
    ]);
    expect((await blocksAfter('<P>b</P>')).current.allowsImages).toBe(true);
  });

  it('a whole packet opens beside the design', async () => {
    const { shape, current, workspace } = await blocksAfter(packet(content('<P>b</P>')));
    expect([shape, workspace.current === current, workspace.current.allowsImages]).toEqual([
      '<Content><P>b</P></Content>',
      false,
      false,
    ]);
  });
});

it('a file opens with its repairs, and a DataSet is offered as a table', async () => {
  const { browser, workspace } = await tabWith();
  const opening = openSource(workspace, new File([packet(content('<P>&</P>'))], 'a.xml'));
  expect(workspace.notices.progress).toBe('Opening a.xml');
  const repairs = await browser.finish(opening);
  expect(workspace.current).toMatchObject({ design: { name: 'a' }, allowsImages: false, repairs });
  expect([repairs.length, workspace.notices.progress]).toEqual([1, undefined]);

  const dataSet = readFileSync('tests/cases/replies/queryex-soap.xml', 'utf8');
  const error = await browser.finish(openSource(workspace, dataSet)).catch((thrown) => thrown);
  expect(tableOffer(workspace, new Error('other'), dataSet)).toBeUndefined();
  expect(tableOffer(workspace, error, dataSet).label).toBe('Load as a table');
  await browser.finish(tableOffer(workspace, error, dataSet).run());
  expect(workspace.current.design.tables).toMatchObject([{ columns: ['Title', 'Path'] }]);
});
