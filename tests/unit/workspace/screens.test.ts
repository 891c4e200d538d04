import { expect, it } from 'vitest';
import { deleteScreen } from '../../../src/workspace/actions/deletion.ts';
import {
  changeScreen,
  copyScreen,
  newScreen,
  setTarget,
} from '../../../src/workspace/actions/screens.ts';
import { typeScreenName } from '../../../src/workspace/actions/screenNames.ts';
import { tabWith } from '../../support/browser.ts';
import {
  arrangeByFlow,
  leadTo,
  leadToNewScreen,
  placeScreen,
} from '../../../src/workspace/actions/connections.ts';
import { tabShowing } from '../../support/selecting.ts';
import { designWith, inContent, locate, screenOf } from '../../support/templates.ts';

const XML = inContent('<P>a</P><NewQuery query="help"/>');
const namesOf = ({ design }) => design.screens.map(({ name }) => name);
const threeScreens = () => tabWith(designWith(['A', 'B', 'C'].map((name) => screenOf(name, XML))));

it.each([
  [newScreen, 'Add screen', 'Screen 2', { kind: 'searchIs', value: 'screen 2' }],
  [
    (current) => leadToNewScreen(current, locate(current.screen.packet, 'NewQuery')),
    'Add screen',
    'help',
    { kind: 'searchIs', value: 'help' },
  ],
  [copyScreen, 'Duplicate screen', 'One 2', { kind: 'otherwise' }],
])('adds a screen and goes there (%#)', async (act, undoLabel, name, when) => {
  const { current, select } = await tabShowing(XML);
  select('a');
  current.mode = 'try';
  act(current);
  expect(current).toMatchObject({ mode: 'design', screenIndex: 1, keys: [], undoLabel });
  expect([namesOf(current), current.screen.when]).toEqual([['One', name], when]);
});

it.each([
  [0, ['B', 'C'], 'B'],
  [1, ['A', 'C'], 'A'],
  [2, ['A', 'B'], 'B'],
])('deletes screen %d, and goes to the one before it', async (index, names, open) => {
  const { current } = await threeScreens();
  current.select([7], index);
  deleteScreen(current);
  expect([namesOf(current), current.screen.name, current.keys]).toEqual([names, open, []]);
});

it('keeps the last screen', async () => {
  const { tab, current } = await tabShowing(XML);
  deleteScreen(current);
  expect([namesOf(current), current.undoLabel, tab.messages]).toEqual([['One'], undefined, []]);
});

it('renames the open screen in one step', async () => {
  const { current } = await threeScreens();
  current.select([], 1);
  for (const name of ['N', 'New']) typeScreenName(current, name);
  expect([namesOf(current), current.undoLabel]).toEqual([['A', 'New', 'C'], 'Rename screen']);
  current.undo();
  expect(namesOf(current)).toEqual(['A', 'B', 'C']);
});

it.each([
  ['sample', undefined],
  [undefined, { search: 'a' }],
])('changes the open screen; typing in a box (%s) is one step', async (box, undone) => {
  const { current } = await threeScreens();
  current.select([], 1);
  for (const search of ['a', 'ab']) changeScreen(current, { sample: { search } }, box);
  const samples = () => current.design.screens.map(({ sample }) => sample);
  expect(samples()).toEqual([undefined, { search: 'ab' }, undefined]);
  current.undo();
  expect([samples()[1], current.redoLabel]).toEqual([undone, 'Edit screen']);
});

it('changes the target, and leaves a screen with content as it is', async () => {
  const { current } = await tabShowing(XML);
  const { packet } = current.screen;
  setTarget(current, 'sharepoint');
  expect([current.design.target, current.undoLabel]).toEqual(['sharepoint', 'Change target']);
  expect(current.screen.packet).toBe(packet);
});

it('gives a new screen the search text of its name, and its links follow', async () => {
  const { current } = await tabShowing(XML);
  newScreen(current);
  current.select([], 0);
  leadTo(current, locate(current.screen.packet, 'NewQuery'), 1);
  current.select([], 1);
  for (const name of ['A', 'About us']) typeScreenName(current, name);
  expect(current.screen.when).toEqual({ kind: 'searchIs', value: 'about us' });
  expect(locate(current.design.screens[0].packet, 'NewQuery').node.query).toBe('about us');

  newScreen(current);
  typeScreenName(current, 'ABOUT US ');
  expect(current.screen.when).toEqual({ kind: 'searchIs', value: 'screen 3' });
  current.select([], 1);
  typeScreenName(current, 'Team');
  expect(current.screen.when).toEqual({ kind: 'searchIs', value: 'about us' });
});

it("names a link's new screen after its text while the query is the starter's", async () => {
  const { current } = await tabShowing(
    inContent('<NewQuery query="search text"><Text>More</Text></NewQuery>'),
  );
  leadToNewScreen(current, locate(current.screen.packet, 'NewQuery'));
  expect(current.screen).toMatchObject({ name: 'More', when: { kind: 'searchIs', value: 'More' } });
  expect(locate(current.design.screens[0].packet, 'NewQuery').node.query).toBe('More');
});

it('moves no screen when a link changes, or when a move is undone', async () => {
  const answering = (value) =>
    screenOf(value, inContent('<P/>'), { when: { kind: 'searchIs', value } });
  const { current } = await tabWith(
    designWith([screenOf('start', XML), answering('about'), answering('help')]),
  );
  const order = () => current.order.screens.map(({ name }) => name).join(' ');
  expect(order()).toBe('start help about');
  leadTo(current, locate(current.screen.packet, 'NewQuery'), 1);
  expect(order()).toBe('start help about');
  placeScreen(current, current.design.screens[0], current.design.screens[2]);
  expect(order()).toBe('help start about');
  current.undo();
  newScreen(current);
  expect(order()).toBe('start help about Screen 4');
  arrangeByFlow(current);
  expect(order()).toBe('start about help Screen 4');
});

it('lets the name decide the search of a screen made for an untouched link', async () => {
  const { current } = await tabShowing(
    inContent('<NewQuery query="search text"><Text>Search again</Text></NewQuery>'),
  );
  leadToNewScreen(current, locate(current.screen.packet, 'NewQuery'));
  typeScreenName(current, 'Details');
  expect(current.screen.when).toEqual({ kind: 'searchIs', value: 'details' });
  expect(locate(current.design.screens[0].packet, 'NewQuery').node.query).toBe('details');
});

it('says so when a link makes a stand-in screen answer a search', async () => {
  const standIn = screenOf('No match', XML, { when: { kind: 'never' } });
  const { current, tab } = await tabWith(designWith([screenOf('Start', XML), standIn]));
  leadTo(current, locate(current.screen.packet, 'NewQuery'), 1);
  expect(tab.messages).toEqual(['"No match" now also answers the search "no match".']);
});
