import { expect, it } from 'vitest';
import { addScreenFor } from '../../../src/design/edits/screenForLink.ts';
import {
  addScreen,
  duplicateScreen,
  removeScreen,
  renameScreen,
  updatePacket,
  withTarget,
} from '../../../src/design/edits/screens.ts';
import { keyOf } from '../../../src/protocol/packet/identity.ts';
import { designWith, inContent, locate, screenOf } from '../../support/templates.ts';
import { GUID } from '../../support/xml.ts';

const XML = inContent('<P>a</P>');
const listing = (name, whenEmpty) => screenOf(name, XML, { rows: { table: 'T', whenEmpty } });
const NONE = screenOf('None', XML);
const DESIGN = designWith([listing('A', 'None'), NONE, listing('B', 'A')]);

it('follows a renamed screen', () => {
  expect(renameScreen(DESIGN, 1, 'Empty')).toEqual(
    designWith([listing('A', 'Empty'), { ...NONE, name: 'Empty' }, listing('B', 'A')]),
  );
});

it('removes a screen and what points to it, but never the last screen', () => {
  const two = removeScreen(DESIGN, 1);
  expect(two).toEqual(designWith([listing('A'), listing('B', 'A')]));
  const one = removeScreen(two, 0);
  expect(one).toEqual(designWith([listing('B')]));
  expect(removeScreen(one, 0)).toBe(one);
});

it('gives a duplicate its own id, name and elements', () => {
  const { screens } = duplicateScreen(DESIGN, 0);
  const id = expect.stringMatching(/^[\da-f]{12}$/);
  expect(screens).toEqual([
    ...DESIGN.screens,
    { ...screens[0], id, name: 'A 2', alternativeOf: 'A' },
  ]);
  expect(keyOf(screens[3].packet)).not.toBe(keyOf(screens[0].packet));
});

it('keeps the design identical when the packet does not change', () => {
  expect(updatePacket(DESIGN, 1, (packet) => packet)).toBe(DESIGN);
});

const search = (query) => ({ type: 'NewQuery', query });
const button = (id) => ({ type: 'Button', action: 'requery', id });
const FIELD = { column: 'id' };

it.each([
  [button('Go'), 'Go', { kind: 'control', value: 'Go' }],
  [button(), 'Screen', { kind: 'control', value: '' }],
  [button([FIELD]), 'Details', { kind: 'otherwise' }],
  [search('None'), 'None 2', { kind: 'searchIs', value: 'None' }],
  [search('x'.repeat(50)), 'x'.repeat(40), { kind: 'searchIs', value: 'x'.repeat(50) }],
  [search(['by part: ', FIELD]), 'by part', { kind: 'searchStartsWith', value: 'by part: ' }],
  [search(['/', FIELD]), 'Screen', { kind: 'searchStartsWith', value: '/' }],
  [search([FIELD]), 'Details', { kind: 'otherwise' }],
])('adds the screen for %j', (link, name, when) => {
  const added = addScreenFor(DESIGN, link).screens[3];
  expect([added.name, added.when]).toEqual([name, when]);
  expect(locate(added.packet, 'Response').node.domain).toBe(GUID);
});

it("gives only blank screens the new target's envelope, and keeps their ids", () => {
  const office = addScreen(designWith([NONE]), 'Blank', { kind: 'never' });
  const { queryId } = locate(office.screens[1].packet, 'Response').node;
  const range = { type: 'Range', startAt: 1, count: 0, totalAvailable: 0 };
  const response = {
    type: 'Response',
    domain: GUID,
    queryId,
    status: 'SUCCESS',
    children: [range],
  };
  const blank = { ...office.screens[1], packet: { type: 'ResponsePacket', children: [response] } };

  const sharePoint = withTarget(office, 'sharepoint');
  expect(sharePoint).toEqual(designWith([NONE, blank], { target: 'sharepoint' }));
  expect(withTarget(sharePoint, 'office')).toEqual(office);
});
