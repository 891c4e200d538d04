import { describe, expect, it } from 'vitest';
import { designToJson } from '../../../src/design/files/designJson.ts';
import { DesignFiles } from '../../../src/workspace/designFiles.svelte.ts';
import { tabWith } from '../../support/browser.ts';
import { example } from '../../support/designs.ts';

const DESIGN = example('contacts');
const named = (name: string) => designToJson({ ...DESIGN, name });

class FakeFile {
  name: string;
  text: string;
  permission = 'granted';
  /** The step that fails, and the name of its error. */
  faults: Record<string, string> = {};

  constructor(name: string, text = '') {
    this.name = name;
    this.text = text;
  }

  requestPermission = async () => this.permission;

  async getFile() {
    this.#attempt('read');
    return new File([this.text], this.name);
  }

  async createWritable() {
    this.#attempt('open');
    let written = '';
    return {
      write: async (content: Blob) => {
        this.#attempt('write');
        written = await content.text();
      },
      close: async () => void (this.text = written),
      abort: async () => undefined,
    };
  }

  #attempt(step: string) {
    if (this.faults[step]) throw new DOMException('Refused.', this.faults[step]);
  }
}

async function setUp(file = new FakeFile('a.json', named(DESIGN.name))) {
  const { browser, tab, current, workspace } = await tabWith(DESIGN);
  const remembered = new Map();
  const user = { picks: undefined, timesAsked: 0, clashes: 0, downloads: 0 };
  const disk = {
    async chooseFile() {
      user.timesAsked++;
      if (user.picks instanceof Error) throw user.picks;
      return user.picks;
    },
    remember: async (key, known) => void remembered.set(key, known),
    recall: async (key) => remembered.get(key),
  };
  const newFiles = () =>
    new DesignFiles(workspace, disk, {
      onclash: () => user.clashes++,
      download: () => user.downloads++,
    });
  const files = newFiles();
  await browser.finish(files.opened(file, await file.getFile()));
  const save = () => browser.finish(files.save(current));
  return { tab, current, file, files, newFiles, user, save, title: () => files.titleOf(current) };
}

describe("a design's file", () => {
  it('is up to date until an edit, and again after Undo or a save', async () => {
    const { tab, current, file, user, save, title } = await setUp();
    expect(title()).toBe('a.json (up to date)');
    tab.rename('B');
    expect(title()).toBe('• a.json (unsaved changes)');
    current.undo();
    expect(title()).toBe('a.json (up to date)');
    tab.rename('C');
    await Promise.all([save(), save()]);
    expect([file.text, title()]).toEqual([named('C'), 'a.json (up to date)']);
    expect(user).toMatchObject({ timesAsked: 0, clashes: 0 });
  });

  it('is remembered, with whether it is up to date', async () => {
    const { tab, current, newFiles } = await setUp();
    const titleAfterReload = async () => {
      const files = newFiles();
      await files.follow(current);
      return files.titleOf(current);
    };
    expect(await titleAfterReload()).toBe('a.json (up to date)');
    tab.rename('B');
    expect(await titleAfterReload()).toBe('• a.json (unsaved changes)');
  });

  it('is overwritten only in the state that the user was asked about', async () => {
    const { tab, current, file, files, user, save, title } = await setUp();
    tab.rename('Mine');
    file.text = named('Theirs');
    await files.checkDisk(current);
    expect(title()).toBe('• a.json (changed on disk)');
    await save();
    expect([file.text, user.clashes]).toEqual([named('Theirs'), 1]);
    file.text = named('Theirs again');
    await files.overwrite(files.clash);
    expect([file.text, user.clashes]).toEqual([named('Theirs again'), 2]);
    await files.overwrite(files.clash);
    expect([file.text, title()]).toEqual([named('Mine'), 'a.json (up to date)']);
  });

  it('is one that differs only once its design has replaced the open one', async () => {
    const { tab, current, files, title } = await setUp(new FakeFile('a.json', named('Theirs')));
    expect(title()).toBeUndefined();
    tab.rename('Theirs');
    await files.follow(current);
    expect(title()).toBe('a.json (up to date)');
  });

  it.each([
    ['a.xml', '<ResponsePacket/>'],
    ['xml.json', '<ResponsePacket/>'],
    ['rows.json', '[{ "name": "Ann" }]'],
    ['rows.csv', 'name\nAnn'],
  ])('is never %s, whether opened or picked', async (name, text) => {
    const { tab, file, user, save, title } = await setUp(new FakeFile(name, text));
    user.picks = file;
    await save();
    expect([file.text, title(), user.timesAsked]).toEqual([text, undefined, 1]);
    expect(tab.messages).toEqual([
      `Cannot save to ${name}. It holds something other than a design, so choose another name.`,
    ]);
  });

  it.each([
    [{ permission: 'denied' }, 'The browser was not given permission to change it.'],
    [{ faults: { read: 'NotFoundError' } }, 'It was moved, renamed or deleted.'],
    [
      { faults: { open: 'NoModificationAllowedError' } },
      'It is read-only, or another program is using it.',
    ],
    [{ faults: { write: 'QuotaExceededError' } }, 'The disk is full.'],
  ])('stays as it was after %j, and a later save works', async (trouble, reason) => {
    const { tab, file, save, title } = await setUp();
    tab.rename('B');
    Object.assign(file, trouble);
    await save();
    expect(tab.messages).toEqual([`Cannot save to a.json. ${reason}`]);
    expect([file.text, title()]).toEqual([named(DESIGN.name), '• a.json (unsaved changes)']);
    Object.assign(file, { permission: 'granted', faults: {} });
    await save();
    expect([file.text, tab.messages]).toEqual([named('B'), ['Saved to a.json.']]);
  });

  it('is not made when the picker is cancelled, and is a download when it cannot be shown', async () => {
    const { tab, user, save, title } = await setUp(new FakeFile('a.xml'));
    await save();
    expect([title(), tab.messages, user.downloads]).toEqual([undefined, [], 0]);
    user.picks = new DOMException('Refused.', 'SecurityError');
    await save();
    expect([title(), user.downloads]).toEqual([undefined, 1]);
  });
});
