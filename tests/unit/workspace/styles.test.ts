import { expect, it } from 'vitest';
import { keyOf } from '../../../src/protocol/packet/identity.ts';
import { findAll } from '../../../src/protocol/packet/walk.ts';
import { toggleStyle } from '../../../src/workspace/actions/styles.ts';
import { tabWith } from '../../support/browser.ts';
import { designOf, xmlOf } from '../../support/designs.ts';
import { content, packet, shapeOf } from '../../support/xml.ts';

it.each([
  ['P', '<P>a</P><P bold="true">b</P>', '<P bold="true">a</P><P bold="true">b</P>'],
  ['P', '<P bold="true">a</P>', '<P>a</P>'],
  ['P', '<P><Char bold="true">a</Char></P>', '<P>a</P>'],
  ['P', '<P bold="true">a<Char bold="false">b</Char></P>', '<P bold="true">ab</P>'],
  ['Char', '<P bold="true"><Char>a</Char></P>', '<P bold="true"><Char bold="false">a</Char></P>'],
])('toggles bold on each %s of %s', async (type, before, after) => {
  const { current } = await tabWith(designOf(packet(content(before))));
  const found = findAll(current.screen.packet, (node) => node.type === type);
  current.select(found.map(({ node }) => keyOf(node)));
  toggleStyle(current, 'bold');
  expect(shapeOf(xmlOf(current.design))).toBe(`<Content>${after}</Content>`);
});

it('cancels the latest edits, with nothing to redo and the earlier ones to undo', async () => {
  const { tab, current } = await tabWith();
  const { name } = current.design;
  tab.rename('Kept');
  const { design } = current;
  tab.rename('One');
  tab.rename('Two');
  current.cancelEditsSince(design);
  expect([current.design.name, current.redoLabel]).toEqual(['Kept', undefined]);
  current.undo();
  expect(current.design.name).toBe(name);
});
