import { describe, expect, it } from 'vitest';
import { spotNear } from '../../../src/design/edits/spots.ts';
import { elementsToJson } from '../../../src/design/files/designJson.ts';
import { keyOf } from '../../../src/protocol/packet/identity.ts';
import { withFields } from '../../../src/protocol/packet/tree.ts';
import { add } from '../../../src/workspace/actions/adding.ts';
import { moveSelectionTo } from '../../../src/workspace/actions/connections.ts';
import { duplicate, moveTo, nudge, remove } from '../../../src/workspace/actions/elements.ts';
import {
  editableRuns,
  joinParagraphs,
  writeParagraphs,
} from '../../../src/workspace/actions/paragraphs.ts';
import { copyScreen } from '../../../src/workspace/actions/screens.ts';
import {
  deletePart,
  detach,
  selectedUses,
  typePartName,
} from '../../../src/workspace/actions/sharedParts.ts';
import { XmlDrafts } from '../../../src/workspace/open/xmlDraft.svelte.ts';
import { paste } from '../../../src/workspace/opening.ts';
import { reopened, xmlOf } from '../../support/designs.ts';
import { allKeys, paragraphs, sketch, tabWithScreens } from '../../support/parts.ts';
import { inContent } from '../../support/templates.ts';

async function withFooter() {
  const tab = await tabWithScreens([paragraphs('a b c d'), paragraphs('x y')]);
  tab.share('F', 0, 'b', 'c');
  tab.use('F', 1, 'x');
  return tab;
}
const START = ['a F[b c] d', 'x F[b c] y'];
const retype = ({ current, at }, from, to) =>
  current.editNode('Type', at(from), (node) => withFields(node, { children: [to] }));
const spot = ({ at }, side, name, nth = 0) => spotNear(at(name, nth), side, { type: 'P' });
const copied = ({ current }) =>
  elementsToJson(
    current.selected.map(({ node }) => node),
    [],
    current.design.parts,
  );

describe('an edit on the first screen', () => {
  // prettier-ignore
  it.each([
    ['types in a use', ['b'], (tab) => retype(tab, 'b', 'B'), 'a F[B c] d', 'x F[B c] y'],
    ['types beside a use', ['a'], (tab) => retype(tab, 'a', 'A'), 'A F[b c] d', START[1]],
    ['adds between its elements', ['b'], ({ current }) => add(current, 'HorizontalRule'), 'a F[b HorizontalRule c] d', 'x F[b HorizontalRule c] y'],
    ['adds after it', ['c'], ({ current }) => add(current, 'HorizontalRule'), 'a F[b c] HorizontalRule d', START[1]],
    ['deletes one element', ['b'], ({ current }) => remove(current), 'a F[c] d', 'x F[c] y'],
    ['deletes the use', ['b', 'c'], ({ current }) => remove(current), 'a d', START[1]],
    ['duplicates one element', ['c'], ({ current }) => duplicate(current), 'a F[b c c] d', 'x F[b c c] y'],
    ['duplicates the use', ['b', 'c'], ({ current }) => duplicate(current), 'a F[b c] F[b c] d', START[1]],
    ['reorders it', ['b'], ({ current }) => nudge(current, 'down'), 'a F[c b] d', 'x F[c b] y'],
    ['moves an element in', ['a'], ({ current }) => nudge(current, 'down'), 'F[b a c] d', 'x F[b a c] y'],
    ['moves the last one out', ['c'], ({ current }) => nudge(current, 'down'), 'a F[b] d c', 'x F[b] y'],
    ['moves the first one out', ['b'], (tab) => moveTo(tab.current, spot(tab, 'after', 'd')), 'a F[c] d b', 'x F[c] y'],
    ['moves the use', ['b', 'c'], ({ current }) => nudge(current, 'up'), 'F[b c] a d', START[1]],
    ['detaches it', ['c'], ({ current }) => detach(current, selectedUses(current)[0]), 'a b c d', START[1]],
    ['renames it', [], ({ current, part }) => typePartName(current, part('F'), 'G'), 'a G[b c] d', 'x G[b c] y'],
    ['deletes the part', [], ({ current, part }) => deletePart(current, part('F')), 'a b c d', 'x b c y'],
    ['makes a part inside', [], (tab) => tab.share('I', 0, 'c'), 'a F[b I[c]] d', 'x F[b I[c]] y'],
    ['makes a part around', [], (tab) => tab.share('O', 0, 'a', 'b', 'c'), 'O[a F[b c]] d', START[1]],
  ])('%s, and is one step to undo', async (_, selection, act, ...expected) => {
    const tab = await withFooter();
    const { current } = tab;
    const before = current.design;
    tab.select(0, ...selection);
    act(tab);
    expect(tab.sketches()).toEqual(expected);
    expect(reopened(current.design)).toEqual(current.design);
    current.undo();
    expect(current.design).toBe(before);
  });
});

it('keeps the identity of the elements of other uses, and untouched screens as they are', async () => {
  const tab = await withFooter();
  const { current } = tab;
  const keys = allKeys(current.design);
  tab.select(0);
  retype(tab, 'b', 'B');
  expect(allKeys(current.design)).toEqual(keys);
  const other = current.design.screens[1];
  retype(tab, 'a', 'A');
  expect(current.design.screens[1]).toBe(other);
});

describe('refusals', () => {
  const itself = 'Nothing was changed. The shared part "F" cannot contain itself.';
  // prettier-ignore
  it.each([
    ['a gap', (tab) => tab.share('N', 0, 'a', 'd'), 'A shared part is made of neighbours. Select elements that follow each other.'],
    ['half a use', (tab) => tab.share('N', 0, 'a', 'b'), 'Select all of the shared part "F", or only what is inside it.'],
    ['the envelope', (tab) => tab.share('N', 0, 'Results'), 'Every screen has its own envelope. Select what stands inside the results.'],
    ['joining paragraphs across its edge', (tab) => joinParagraphs(tab.current, tab.at('b'), -1), 'A shared part begins or ends here, so these paragraphs stay apart.'],
    ['adding it to itself', (tab) => tab.use('F', 0, 'b'), itself],
    ['dragging it into itself', (tab) => {
      tab.select(1);
      const target = spot(tab, 'after', 'b');
      tab.select(0, 'b', 'c');
      moveSelectionTo(tab.current, 1, target);
    }, itself],
    ['pasting it into itself', async (tab) => {
      tab.select(0, 'b', 'c');
      const text = copied(tab);
      tab.select(0, 'b');
      await tab.browser.finish(paste(tab.workspace, text));
    }, itself],
    ['moving an element between two uses', (tab) => {
      tab.select(1);
      const target = spot(tab, 'after', 'b');
      tab.select(0, 'c');
      moveSelectionTo(tab.current, 1, target);
    }, 'Nothing was changed. Two uses of the shared part "F" would change in different ways.'],
  ])('%s', async (_, act, message) => {
    const tab = await withFooter();
    await act(tab);
    expect(tab.tab.messages).toEqual([message]);
    expect(tab.sketches()).toEqual(START);
  });

  it('a part inside itself through another', async () => {
    const tab = await withFooter();
    tab.share('O', 0, 'a', 'b', 'c');
    tab.use('O', 1, 'b');
    expect(tab.tab.messages).toEqual([
      'Nothing was changed. The shared part "F" cannot contain itself, as it would through "O".',
    ]);
  });
});

it('carries a change through nested parts, and keeps the elements when the inner one goes', async () => {
  const tab = await withFooter();
  tab.share('O', 0, 'a', 'b', 'c');
  tab.use('O', 1, 'y');
  retype(tab, 'c', 'C');
  expect(tab.sketches()).toEqual(['O[a F[b C]] d', 'x F[b C] y O[a F[b C]]']);
  deletePart(tab.current, tab.part('F'));
  expect(tab.sketches()).toEqual(['O[a b C] d', 'x b C y O[a b C]']);
  expect(tab.tab.messages).toEqual([
    'Deleted the shared part "F". Its elements stay in "One", "Two" and "O".',
  ]);
});

it('shares the paragraph around selected styled words', async () => {
  const tab = await tabWithScreens([inContent('<P>a<Char bold="true">b</Char></P>')]);
  tab.share('F', 0, 'b');
  expect(tab.sketches()).toEqual(['F[ab]']);
});

it('grows by a paragraph when Enter splits its only one', async () => {
  const tab = await tabWithScreens([paragraphs('a'), paragraphs('x')]);
  tab.share('F', 0, 'a');
  tab.use('F', 1, 'x');
  const runs = editableRuns(tab.current, tab.at('a').node);
  writeParagraphs(tab.current, tab.at('a'), [runs, runs], { caretIn: 1, isTyping: false });
  expect(tab.sketches()).toEqual(['F[a a]', 'x F[a a]']);
});

it('outlives its last use, and is shared with a duplicated screen', async () => {
  const tab = await tabWithScreens([paragraphs('a b')]);
  tab.share('F', 0, 'b');
  remove(tab.current);
  tab.use('F', 0, 'a');
  copyScreen(tab.current);
  retype(tab, 'b', 'B');
  expect([0, 1].map((index) => sketch(tab.current.design, index))).toEqual(['a F[B]', 'a F[B]']);
});

it('travels with the clipboard: to its own design as it is now, and to another under a free name', async () => {
  const tab = await withFooter();
  tab.select(0, 'b', 'c');
  const text = copied(tab);
  retype(tab, 'b', 'B');
  tab.select(0, 'd');
  await tab.browser.finish(paste(tab.workspace, text));
  expect(tab.sketches()[0]).toBe('a F[B c] d F[B c]');

  const other = await tabWithScreens([paragraphs('m')]);
  other.share('F', 0, 'm');
  await other.browser.finish(paste(other.workspace, text));
  expect(other.sketches()).toEqual(['F[m] F 2[b c]']);
  expect(other.part('F 2').id).toBe(tab.part('F').id);
});

describe('in the XML panel', () => {
  // prettier-ignore
  it.each([
    ['<P>b</P>', '<P>B</P>', 'a F[B c] d', 'x F[B c] y'],
    ['<P>a</P>', '<P>n</P><P>a</P>', 'n a F[b c] d', START[1]],
    ['<P>c</P>', '<P>n</P><P>c</P>', 'a F[b n c] d', 'x F[b n c] y'],
    ['<P>c</P>', '<HorizontalRule/>', 'a F[b HorizontalRule] d', 'x F[b HorizontalRule] y'],
    ['<P>a</P><P>b</P><P>c</P><P>d</P>', '<P>n</P><P>m</P>', 'n m', START[1]],
  ])('%s becomes %s', async (from, to, ...expected) => {
    const tab = await withFooter();
    const { current } = tab;
    tab.select(0);
    const draft = current.feature(XmlDrafts).for(current.screen);
    draft.type(xmlOf(current.design).replace(from, to), current.screen.packet, 1);
    await tab.browser.wait(1000);
    expect(tab.sketches()).toEqual(expected);
    expect(draft.applied.packet).toBe(current.screen.packet);
  });
});

it('reaches another tab through storage, where it can be edited on', async () => {
  const tab = await withFooter();
  await tab.browser.wait(5000);
  const other = await tab.browser.openTab();
  const key = keyOf(other.current.design.screens[1].packet);
  retype(tab, 'b', 'B');
  await tab.browser.wait(5000);
  expect(other.current.design).toEqual(tab.current.design);
  expect(keyOf(other.current.design.screens[1].packet)).toBe(key);
});
