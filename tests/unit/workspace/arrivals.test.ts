import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { designToJson } from '../../../src/design/files/designJson.ts';
import { packDesign } from '../../../src/design/files/shareLink.ts';
import { keepBoth, replaceWithArrival } from '../../../src/workspace/arrivals.ts';
import { openSource, paste } from '../../../src/workspace/opening.ts';
import { openBlank } from '../../../src/workspace/starting.ts';
import { designOfVersion, versionsOf } from '../../../src/workspace/versions.ts';
import { tabWith } from '../../support/browser.ts';
import { example } from '../../support/designs.ts';
import { kept, png } from '../../support/images.ts';
import { paragraphs, tabWithScreens } from '../../support/parts.ts';

const CONTACTS = example('contacts');
const THEIRS = { ...CONTACTS, screens: CONTACTS.screens.toReversed() };
const openText = ({ browser, workspace }, text) =>
  browser.finish(openSource(workspace, new File([text], 'theirs.json')));
const open = (opened, design) => openText(opened, designToJson(design));

async function asked() {
  const opened = await tabWith();
  openBlank(opened.workspace, 'office');
  await open(opened, THEIRS);
  return { ...opened, arrival: opened.workspace.arrivals[0] };
}

describe('a changed copy', () => {
  it('opens the stored design and waits, with nothing added or changed', async () => {
    const { browser, workspace } = await asked();
    await browser.wait();
    expect(workspace.arrivals).toEqual([{ key: 'first', label: 'theirs.json', design: THEIRS }]);
    expect([workspace.current.design, browser.records.size]).toEqual([CONTACTS, 2]);
  });

  it('replaces it, keeping a version, as a step that can be undone', async () => {
    const { browser, workspace, arrival } = await asked();
    await browser.finish(replaceWithArrival(workspace, arrival));
    expect([browser.designs[0], workspace.arrivals]).toEqual([THEIRS, []]);
    const versions = await browser.finish(versionsOf(workspace.current));
    expect(versions).toMatchObject([{ label: 'Before “Replace with theirs.json”' }]);
    expect(await browser.finish(designOfVersion(workspace.environment, versions[0]))).toEqual(
      CONTACTS,
    );
    workspace.current.undo();
    expect(workspace.current.design).toEqual(CONTACTS);
  });

  it('replaces nothing if no version can be kept', async () => {
    const { browser, workspace, arrival } = await asked();
    browser.capacity = 0;
    await expect(browser.finish(replaceWithArrival(workspace, arrival))).rejects.toThrow(
      'storage is full',
    );
    expect([workspace.current.design, workspace.arrivals]).toEqual([CONTACTS, [arrival]]);
  });

  it('is kept beside it, with a name and an id of its own', async () => {
    const { browser, workspace, arrival } = await asked();
    await browser.finish(keepBoth(workspace, arrival));
    const { design, allowsImages } = workspace.current;
    expect(design).toEqual({ ...THEIRS, name: 'Contacts (copy)', id: design.id });
    expect(design.id).not.toBe(CONTACTS.id);
    expect([browser.designs[0], allowsImages, workspace.arrivals]).toEqual([CONTACTS, false, []]);
  });

  it('is recognised in a link at the start, which then leads where it says', async () => {
    const { browser } = await tabWith();
    const { workspace } = await browser.openTab({ link: `mode=try&design=${packDesign(THEIRS)}` });
    await browser.finish(replaceWithArrival(workspace, workspace.arrivals[0]));
    expect([browser.designs, workspace.current.mode]).toEqual([[THEIRS], 'try']);
  });

  it('is recognised on the clipboard', async () => {
    const { browser, workspace } = await tabWith();
    await browser.finish(paste(workspace, designToJson(THEIRS)));
    expect(workspace.arrivals).toMatchObject([{ key: 'first', label: 'the pasted design' }]);
  });
});

it('an identical copy just opens, and one that differs deep in a large table or image asks', async () => {
  const rows = Array.from({ length: 20_000 }, (_, index) => [`row number ${index}`]);
  const large = (last, colour) => ({
    ...CONTACTS,
    id: 'large',
    tables: [...CONTACTS.tables, { name: 'large', columns: ['a'], rows: [...rows, [last]] }],
    images: [kept('a.png', png(2, colour, 300_000))],
  });
  const opened = await tabWith();
  const { browser, workspace } = opened;
  await open(opened, large('end', [0, 0, 0]));
  const { key } = workspace.current.autosave;
  await browser.finish(workspace.open('first'));
  await open(opened, large('end', [0, 0, 0]));
  expect(browser.records.get(key).json).toBeInstanceOf(Blob);
  expect([workspace.current.autosave.key, workspace.arrivals]).toEqual([key, []]);
  await open(opened, large('End', [0, 0, 0]));
  await open(opened, large('end', [0, 0, 1]));
  expect([workspace.arrivals.map((each) => each.key), browser.records.size]).toEqual([
    [key, key],
    2,
  ]);
});

it('an identical copy with shared parts just opens', async () => {
  const opened = await tabWithScreens([paragraphs('a b'), paragraphs('c')]);
  opened.share('Top', 0, 'P');
  opened.use('Top', 1, 'P');
  await open(opened, opened.current.design);
  expect([opened.workspace.current === opened.current, opened.workspace.arrivals]).toEqual([
    true,
    [],
  ]);
});

describe('a file of version 1', () => {
  const text = readFileSync('tests/fixtures/version-1/design.json', 'utf8');
  const old = JSON.parse(text);

  it.each([
    ['as it was stored', text, 1, 0],
    ['renamed', JSON.stringify({ ...old, name: 'Theirs' }), 1, 1],
    ['from before its service was set up', JSON.stringify({ ...old, service: undefined }), 1, 1],
    ['with other GUIDs', text.replace(/\{[\dA-F]{8}-/g, '{12345678-'), 2, 0],
  ])('%s', async (_, file, designs, questions) => {
    const opened = await tabWith(old);
    await openText(opened, file);
    await opened.browser.wait();
    expect([opened.browser.records.size, opened.workspace.arrivals.length]).toEqual([
      designs,
      questions,
    ]);
  });
});
