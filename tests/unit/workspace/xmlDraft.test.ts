import { describe, expect, it } from 'vitest';
import { deleteScreen } from '../../../src/workspace/actions/deletion.ts';
import { insertPasted } from '../../../src/workspace/actions/elements.ts';
import { typeScreenName } from '../../../src/workspace/actions/screenNames.ts';
import { XmlDrafts } from '../../../src/workspace/open/xmlDraft.svelte.ts';
import { openBlank } from '../../../src/workspace/starting.ts';
import { tabWith } from '../../support/browser.ts';
import { xmlOf } from '../../support/designs.ts';
import { designWith, inContent, locate, screenOf } from '../../support/templates.ts';
import { shapeOf } from '../../support/xml.ts';

const BROKEN = '<ResponsePacket>\n<P></Q>';
const blocksOf = ({ design }, screen = 0) =>
  shapeOf(xmlOf(design, screen)).replace(/<\/?Content>/g, '');
const draftOf = ({ current }) => current.feature(XmlDrafts).for(current.screen);
const keptDrafts = ({ settings }) => [...settings.keys()].filter((name) => name.startsWith('xml:'));
const addParagraph = (current) => insertPasted(current, [{ type: 'P', children: ['new'] }]);

async function typing() {
  const screens = ['One', 'Two'].map((name) => screenOf(name, inContent('<P>a</P><P>b</P>')));
  const opened = await tabWith(designWith(screens));
  const { current } = opened;
  const draft = draftOf(opened);
  const type = (text, line = 1) => draft.type(text, current.screen.packet, line);
  const typeBlocks = (blocks, line = 1) => type(inContent(blocks), line);
  return { ...opened, draft, type, typeBlocks };
}

describe('valid XML', () => {
  it('is applied once typing pauses, and untouched elements stay the same', async () => {
    const { browser, current, draft, typeBlocks } = await typing();
    const untouched = locate(current.screen.packet, 'b').node;
    typeBlocks('<P>x</P><P>b</P>');
    await browser.wait(150);
    typeBlocks('<P>xy</P><P>b</P>');
    await browser.wait(190);
    expect([blocksOf(current), draft.applied]).toEqual(['<P>a</P><P>b</P>', undefined]);
    await browser.wait(30);
    expect([blocksOf(current), current.undoLabel]).toEqual(['<P>xy</P><P>b</P>', 'Edit XML']);
    expect(draft.applied.packet).toBe(current.screen.packet);
    expect(locate(current.screen.packet, 'b').node).toBe(untouched);
    expect([draft.keep(), keptDrafts(browser)]).toEqual([false, []]);
  });

  it('is dropped if more was typed while it was being read', async () => {
    const { browser, current, type, typeBlocks } = await typing();
    typeBlocks('<P>x</P>');
    await browser.wait(205);
    type(BROKEN);
    await browser.wait();
    expect(blocksOf(current)).toBe('<P>a</P><P>b</P>');
  });

  it('is one undo step for each line, or after a pause', async () => {
    const { browser, current, typeBlocks } = await typing();
    for (const [text, line, pause] of [
      ['1', 1, 500],
      ['2', 1, 500],
      ['3', 2, 1500],
      ['4', 2, 500],
    ]) {
      typeBlocks(`<P>${text}</P>`, line);
      await browser.wait(pause);
    }
    const undone = [1, 2, 3].map(() => {
      current.undo();
      return blocksOf(current);
    });
    expect(undone).toEqual(['<P>3</P>', '<P>2</P>', '<P>a</P><P>b</P>']);
  });

  it('goes to its own screen, though another is open by then', async () => {
    const { browser, current, draft, typeBlocks } = await typing();
    typeBlocks('<P>x</P>');
    current.select([], 1);
    await browser.wait();
    expect([blocksOf(current), blocksOf(current, 1)]).toEqual(['<P>x</P>', '<P>a</P><P>b</P>']);
    expect(draftOf({ current }).text).toBeUndefined();
    expect(current.feature(XmlDrafts).for(current.design.screens[0])).toBe(draft);
  });

  it('changes nothing if its screen was deleted', async () => {
    const { browser, current, draft, typeBlocks } = await typing();
    typeBlocks('<P>x</P>');
    deleteScreen(current);
    await browser.wait();
    await browser.finish(draft.applyAnyway());
    expect([blocksOf(current), current.undoLabel]).toEqual(['<P>a</P><P>b</P>', 'Delete screen']);
  });

  it('is taken as typed, without the follow-up changes for SharePoint', async () => {
    const { browser, current, type } = await typing();
    current.edit('Change target', { ...current.design, target: 'sharepoint' });
    type(inContent('<P>x</P>').replace('SUCCESS', 'ERROR_SERVER'));
    await browser.wait();
    expect(blocksOf(current)).toBe('<P>x</P>');
  });

  it('waits for consent if the screen was edited meanwhile', async () => {
    const { browser, current, draft, type, typeBlocks } = await typing();
    type(BROKEN);
    addParagraph(current);
    await browser.wait();
    expect(draft.isOutdated).toBe(false);
    typeBlocks('<P>x</P>');
    await browser.wait();
    expect([draft.isOutdated, draft.fault, blocksOf(current), keptDrafts(browser)]).toEqual([
      true,
      undefined,
      '<P>a</P><P>b</P><P>new</P>',
      ['xml:first:#One'],
    ]);
    await browser.finish(draft.applyAnyway());
    expect([draft.isOutdated, blocksOf(current), keptDrafts(browser)]).toEqual([
      false,
      '<P>x</P>',
      [],
    ]);
  });
});

it.each([
  ['\n <P/>', 'The outermost element must be a ResponsePacket.', { line: 2, column: 2 }],
  [
    inContent(`${'<Heading>'.repeat(60)}${'</Heading>'.repeat(60)}`),
    'Elements are nested more than 64 levels deep, which is the limit.',
    { line: 1 },
  ],
])('faulty XML is kept and explained, and changes nothing (%#)', async (text, reason, position) => {
  const { browser, current, draft, type } = await typing();
  type(text);
  await browser.wait();
  expect(draft).toMatchObject({ text, fault: { reason, position }, applied: undefined });
  expect([current.undoLabel, keptDrafts(browser)]).toEqual([undefined, ['xml:first:#One']]);
});

describe('text that is not applied', () => {
  it('outlives a rename of its screen and a reload', async () => {
    const { browser, tab, current, type } = await typing();
    type(BROKEN);
    typeScreenName(current, 'Renamed');
    const next = await tab.reload();
    const draft = draftOf(next);
    expect([next.current.screen.name, draft.text]).toEqual(['Renamed', BROKEN]);
    draft.type(inContent('<P>x</P>'), next.current.screen.packet, 1);
    await browser.wait();
    expect(blocksOf(next.current)).toBe('<P>x</P>');
  });

  it('is still known to be outdated after a reload', async () => {
    const { browser, tab, current, typeBlocks } = await typing();
    typeBlocks('<P>x</P>');
    addParagraph(current);
    const next = await tab.reload();
    const draft = draftOf(next);
    await browser.wait();
    expect([draft.isOutdated, blocksOf(next.current)]).toEqual([
      true,
      '<P>a</P><P>b</P><P>new</P>',
    ]);
  });

  it('outlives a visit to another design', async () => {
    const { browser, workspace, type } = await typing();
    type(BROKEN);
    openBlank(workspace, 'office');
    expect([draftOf(workspace).text, keptDrafts(browser)]).toEqual([undefined, ['xml:first:#One']]);
    await browser.finish(workspace.open('first'));
    expect(draftOf(workspace).text).toBe(BROKEN);
  });

  it.each([
    [false, 'xml:first:#Two'],
    [true, 'xml:first:Two'],
  ])('is taken over from version 1 (storage is full: %s)', async (isFull, name) => {
    const { browser, current } = await typing();
    browser.settings.set('xml:first:Two', 'abc <P> a\nb');
    browser.areSettingsFull = isFull;
    expect(current.feature(XmlDrafts).for(current.design.screens[1]).text).toBe('<P> a\nb');
    expect([keptDrafts(browser), browser.settings.get(name)]).toEqual([[name], 'abc <P> a\nb']);
  });

  it('is gone for good once it is discarded', async () => {
    const { browser, tab, current, draft, typeBlocks } = await typing();
    typeBlocks('<P>x</P><!-- note -->');
    addParagraph(current);
    await browser.wait();
    draft.discard();
    expect(draft).toMatchObject({ text: undefined, isOutdated: false });
    expect([keptDrafts(browser), tab.messages]).toEqual([[], []]);
    expect(draftOf(await tab.reload()).text).toBeUndefined();
  });
});

it.each([
  ['<P>x</P><!-- note -->', ['A design does not keep XML comments.']],
  ['<P>x</P>', []],
])('leaving the applied %s says %j', async (blocks, messages) => {
  const { browser, tab, draft, typeBlocks } = await typing();
  typeBlocks(blocks);
  await browser.wait();
  draft.discard();
  expect([tab.messages, draft.applied]).toEqual([messages, undefined]);
});
