import { expect, it } from 'vitest';
import { insertPasted } from '../../../src/workspace/actions/elements.ts';
import { applyFix } from '../../../src/workspace/actions/fixes.ts';
import { listProblems, tabWith } from '../../support/browser.ts';
import { designWith, inContent, inForm, screenOf, templateOf } from '../../support/templates.ts';

const ODD = inContent('<P x="1" y="2">a</P><P x="1" y="2">b</P>');
const problemsOf = ({ design }, rule) => listProblems(design).filter((each) => each.rule === rule);
const packetsOf = ({ design }) => design.screens.map(({ packet }) => packet);
const tabOf = (...xmls) => tabWith(designWith(xmls.map((xml, at) => screenOf(`S${at}`, xml))));

it('mends the very problem that was chosen, among others like it', async () => {
  const { current } = await tabOf(ODD, ODD);
  await applyFix(current, problemsOf(current, 'unknown-attribute').at(-1), 'Remove it');
  const mended = inContent('<P x="1" y="2">a</P><P x="1">b</P>');
  expect(packetsOf(current)).toEqual([ODD, mended].map(templateOf));
  expect(current.undoLabel).toBe('Remove it');
});

it.each([
  ['Put it in the box', '<Edit id="e" value="a"/>'],
  ['Keep it as the caption', '<Edit id="e"><Text>a</Text></Edit>'],
])('applies the chosen one of two fixes: %s', async (label, after) => {
  const { current } = await tabOf(inForm('<Edit id="e" textWasValue=""><Text>a</Text></Edit>'));
  await applyFix(current, problemsOf(current, 'text-was-value')[0], label);
  expect(packetsOf(current)).toEqual([templateOf(inForm(after))]);
});

it('keeps what was edited since the problem was listed', async () => {
  const { current } = await tabOf(inContent('<P x="1">a</P>'));
  const [listed] = problemsOf(current, 'unknown-attribute');
  insertPasted(current, [{ type: 'P', children: ['b'] }]);
  await applyFix(current, listed, 'Remove it');
  expect(packetsOf(current)).toEqual([templateOf(inContent('<P>a</P><P>b</P>'))]);
});

it('does nothing for a problem that has gone, or a fix that it does not have', async () => {
  const { current } = await tabOf(ODD);
  const [first, second] = problemsOf(current, 'unknown-attribute');
  await applyFix(current, first, 'Remove it');
  const once = current.design;
  await applyFix(current, first, 'Remove it');
  await applyFix(current, second, 'Move it');
  expect(current.design).toBe(once);
});
