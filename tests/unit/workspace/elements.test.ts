import { describe, expect, it } from 'vitest';
import { spotNear } from '../../../src/design/edits/spots.ts';
import { add, canAdd } from '../../../src/workspace/actions/adding.ts';
import {
  canNudge,
  duplicate,
  insertPasted,
  moveTo,
  nudge,
  remove,
} from '../../../src/workspace/actions/elements.ts';
import { leadToNewScreen } from '../../../src/workspace/actions/connections.ts';
import { copyScreen } from '../../../src/workspace/actions/screens.ts';
import { tabShowing } from '../../support/selecting.ts';
import { inContent, inForm } from '../../support/templates.ts';

const ABC = inContent('<P>a</P><P>b</P><P>c</P>');
const MENU = inContent('<P>a</P><Actions><Copy/></Actions><P>b</P>');
const RULE = '<HorizontalRule/>';
const paste = (node) => (current) => insertPasted(current, [node]);
const addRule = (current) => add(current, 'HorizontalRule');
const moveBefore = (name) => (current, at) =>
  moveTo(current, spotNear(at(name), 'before', { type: 'P' }));

/** XML, selection, action, and then the blocks, the selection and the undo label. */
// prettier-ignore
const DONE = [
  [ABC, [], addRule, `<P>a</P><P>b</P><P>c</P>${RULE}`, ['HorizontalRule'], 'Add Rule'],
  [ABC, ['b', 'a'], addRule, `<P>a</P><P>b</P>${RULE}<P>c</P>`, ['HorizontalRule'], 'Add Rule'],
  [MENU, ['Copy'], addRule, `<P>a</P><Actions><Copy/></Actions>${RULE}<P>b</P>`, ['HorizontalRule'], 'Add Rule'],
  [ABC, ['c'], (current, at) => add(current, 'HorizontalRule', spotNear(at('a'), 'before', { type: 'P' })),
    `${RULE}<P>a</P><P>b</P><P>c</P>`, ['HorizontalRule'], 'Add Rule'],
  [ABC, ['a'], paste({ type: 'P', children: ['x'] }), '<P>a</P><P>x</P><P>b</P><P>c</P>', ['x'], 'Paste'],
  [ABC, ['a', 'b'], duplicate, '<P>a</P><P>b</P><P>a</P><P>b</P><P>c</P>', ['a', 'b'], 'Duplicate'],
  [ABC, ['c', 'b'], moveBefore('a'), '<P>b</P><P>c</P><P>a</P>', ['b', 'c'], 'Move'],
  [ABC, ['a'], (current) => nudge(current, 'down'), '<P>b</P><P>a</P><P>c</P>', ['a'], 'Move'],
  [ABC, ['a', 'b'], (current) => remove(current), '<P>c</P>', ['c'], 'Delete'],
  [ABC, ['b'], (current) => remove(current), '<P>a</P><P>c</P>', ['c'], 'Delete'],
  [ABC, ['c'], (current) => remove(current, 'Cut'), '<P>a</P><P>b</P>', ['b'], 'Cut'],
  [MENU, ['Copy'], (current) => remove(current), '<P>a</P><Actions/><P>b</P>', ['Actions'], 'Delete'],
];

it.each(DONE)('edits the selection (%#)', async (xml, names, act, blocks, selected, label) => {
  const { tab, current, at, select, selection, shape } = await tabShowing(xml);
  select(...names);
  act(current, at);
  expect([shape(), selection(), current.undoLabel, tab.messages]).toEqual([
    `<Content>${blocks}</Content>`,
    selected,
    label,
    [],
  ]);
});

// prettier-ignore
it.each([
  [inForm('<Label>a</Label>'), ['a'], (current) => add(current, 'Form'), ['There is a Form here already, and there can be only one.']],
  [inForm('<Label>a</Label>'), ['Form'], duplicate, ['There can be only one of these here.']],
  [MENU, ['Copy'], duplicate, ['There can be only one of these here.']],
  [ABC, ['a'], paste({ type: 'ResponsePacket' }), ['What was pasted has no legal place here.']],
  [ABC, ['Range'], moveBefore('a'), ['Not all of the selection can stand there.']],
  [ABC, ['a'], (current) => nudge(current, 'up'), []],
  [ABC, ['ResponsePacket'], (current) => remove(current), []],
  [ABC, [], (current) => remove(current), []],
])('changes nothing where it cannot (%#)', async (xml, names, act, messages) => {
  const { tab, current, at, select, selection } = await tabShowing(xml);
  const before = current.design;
  select(...names);
  act(current, at);
  expect(current.design).toBe(before);
  expect([selection(), tab.messages]).toEqual([names, messages]);
});

it('knows beforehand what can be added and nudged', async () => {
  const { current, select } = await tabShowing(inForm('<Label>a</Label><Label>b</Label>'));
  select('a');
  expect([canAdd(current, 'P'), canAdd(current, 'Form')]).toEqual([true, false]);
  expect([canNudge(current, 'down'), canNudge(current, 'up')]).toEqual([true, false]);
});

describe('deleting a form whose control leads to a screen', () => {
  it.each([
    [false, ['Deleted the control "Go". The screen "Go" depends on it.']],
    [true, []],
  ])('says so, unless another screen has that control (%s)', async (isCopied, messages) => {
    const xml = inForm('<Edit id="Name"/><Button id="Go" action="requery"/>');
    const { tab, current, at, select } = await tabShowing(xml);
    if (isCopied) copyScreen(current);
    leadToNewScreen(current, at('Go'));
    current.select([], 0);
    select('Form');
    remove(current);
    expect(tab.messages).toEqual(messages);
  });
});
