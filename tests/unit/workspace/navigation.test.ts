import { expect, it } from 'vitest';
import { Navigation, type HistoryEntry } from '../../../src/workspace/navigation.svelte.ts';
import { openBlank } from '../../../src/workspace/starting.ts';
import { Browser } from '../../support/browser.ts';

async function navigating() {
  const browser = new Browser();
  const { workspace } = await browser.openTab();
  const entries: HistoryEntry[] = [{ fragment: '' }];
  let position = 0;
  const navigation = new Navigation(workspace, {
    read: () => entries[position],
    push: (entry) => entries.splice(++position, Infinity, entry),
    replace: (entry) => (entries[position] = entry),
  });
  navigation.record();
  const goBack = async () => {
    position--;
    await browser.finish(navigation.follow());
    navigation.record();
  };
  const fragments = () => entries.map(({ fragment }) => fragment);
  return { browser, workspace, navigation, goBack, fragments };
}

it('adds an entry for each chosen screen or mode, but one for screens visited in passing', async () => {
  const { workspace, navigation, fragments } = await navigating();
  const { current } = workspace;
  const [, second, , fourth] = current.design.screens.map(({ id }) => `screen=${id}`);
  for (const step of [
    () => current.select([], 1),
    () => current.select([1]),
    () => current.select([1], 2),
    () => current.select([1], 3),
    () => (current.mode = 'data'),
  ]) {
    step();
    navigation.record();
  }
  expect(fragments()).toEqual(['', second, fourth, `mode=data&${fourth}`]);
});

it('stays in the open design when Back leads to a deleted one', async () => {
  const { browser, workspace, navigation, goBack, fragments } = await navigating();
  const { key } = workspace.current.autosave;
  openBlank(workspace, 'office');
  navigation.record();
  await browser.finish(workspace.remove(key));
  await goBack();
  expect([workspace.current.design.name, fragments()]).toEqual(['Untitled design', ['', '']]);
});
