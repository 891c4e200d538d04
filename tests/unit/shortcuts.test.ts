import { afterEach, expect, it, vi } from 'vitest';
import { IN_EVERY_MODE, SHORTCUTS } from '../../src/editor/actions/shortcuts.ts';
import { tabWith } from '../support/browser.ts';

afterEach(() => vi.unstubAllGlobals());

it.each([
  ['with', { showSaveFilePicker: () => undefined }],
  ['without', {}],
])('the list of shortcuts has the key of each command once, %s file pickers', async (_, window) => {
  const { workspace } = await tabWith();
  vi.stubGlobal('navigator', { userAgent: '' });
  const { commandsOf } = await import('../../src/editor/actions/commands.ts');
  vi.stubGlobal('window', window);
  const commands = Object.values(commandsOf({ workspace })).flat();
  const keysOf = (some) => some.flatMap(({ keys = [] }) => keys).sort();

  for (const [name, keys] of Object.entries(SHORTCUTS)) {
    expect(keys.toSorted()).toEqual(
      keysOf(commands.filter(({ reach = 'anywhere' }) => reach === name)),
    );
  }
  expect(IN_EVERY_MODE.toSorted()).toEqual(keysOf(commands.filter(({ isEnabled }) => !isEnabled)));
  expect(new Set(keysOf(commands)).size).toBe(keysOf(commands).length);
});
