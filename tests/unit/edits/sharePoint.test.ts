import { expect, it } from 'vitest';
import { keepDialect } from '../../../src/design/edits/sharePoint.ts';
import { insertAt, removeAt, updateFirst, withFields } from '../../../src/protocol/packet/tree.ts';
import { locate, templateOf } from '../../support/templates.ts';
import { content, hit, RESPONSE } from '../../support/xml.ts';

const reply = (range, status = 'SUCCESS') =>
  templateOf(
    `<ResponsePacket xmlns="${RESPONSE}"><Response><RequeryContext/>${range}<Status>${status}</Status><Own xmlns="urn:mine"/></Response></ResponsePacket>`,
  );

function range(numbers, results) {
  const [startAt, count, total] = numbers.split(' ');
  const paging = `<StartAt>${startAt}</StartAt><Count>${count}</Count><TotalAvailable>${total}</TotalAvailable>`;
  return `<Range>${paging}${results ? `<Results>${results}</Results>` : ''}</Range>`;
}

const HIT = hit('<Title>t</Title>');
const edit = (packet, change) => keepDialect(packet, change(packet));
const withStatus = (packet, status) =>
  edit(packet, () => updateFirst(packet, ['Response'], (node) => withFields(node, { status })));
const adding = (parent, node) => (packet) =>
  insertAt(packet, locate(packet, parent).path, 1, [node]);

it.each([
  ['Content', `<Range><Results>${content('<P>a</P>')}</Results></Range>`],
  ['Documents', range('1 1 1', HIT)],
  ['numbers of its own', range('11 0 10')],
  ['a condition', range('1 0 0').replace('<Range', '$& showIf="name"')],
  ['a second Range after it', range('1 0 0') + range('1 1 1', HIT)],
])('keeps a Range with %s through an error status and back', (_, xml) => {
  const failed = withStatus(reply(xml), 'ERROR_SERVER');
  expect(failed).toEqual(reply(xml, 'ERROR_SERVER'));
  expect(withStatus(failed, 'SUCCESS')).toEqual(reply(xml));
});

it('drops a blank Range on an error, and brings it back', () => {
  const failed = withStatus(reply(range('1 0 0')), 'ERROR_SERVER');
  expect(failed).toEqual(reply('', 'ERROR_SERVER'));
  expect(withStatus(failed, 'SUCCESS')).toEqual(reply(range('1 0 0')));
});

it.each([[undefined], [[{ column: 'status' }]]])(
  'does not take the status %j for an error',
  (status) => {
    expect(locate(withStatus(reply(range('1 0 0')), status), 'Range')).toBeDefined();
  },
);

it('adds a Range after the contexts, and before the elements of the service', () => {
  const own = { type: 'Unknown', name: 'Own' };
  const children = [{ type: 'RequeryContext' }, own, own];
  const packet = { type: 'ResponsePacket', children: [{ type: 'Response', children }] };
  const types = withStatus(packet, 'SUCCESS').children[0].children.map(({ type }) => type);
  expect(types).toEqual(['RequeryContext', 'Range', 'Unknown', 'Unknown']);
});

it('leaves an edit alone that touches neither status nor Documents', () => {
  for (const packet of [reply(''), reply(range('1 5 9', HIT))]) {
    const edited = withFields(packet, { build: 'b' });
    expect(keepDialect(packet, edited)).toBe(edited);
  }
});

it.each([
  ['1 1 1', '1 2 2'],
  ['11 1 11', '11 2 12'],
  ['11 1 50', '11 2 50'],
  ['11 1 3', '11 2 12'],
  ['{0} {1} {2}', '{0} {1} {2}'],
  ['Infinity 1 1', 'Infinity 2 2'],
  ['{{@startAt}} {{@count}} {{@total}}', '{{@startAt}} {{@count}} {{@total}}'],
])('adding a Document turns the numbers %s into %s', (before, after) => {
  const added = edit(
    reply(range(before, HIT)),
    adding('Results', { type: 'Document', title: 't' }),
  );
  expect(added).toEqual(reply(range(after, HIT + HIT)));
});

it('fills in missing numbers when it counts', () => {
  const added = edit(
    reply(`<Range><Results>${HIT}</Results></Range>`),
    adding('Results', { type: 'Document', title: 't' }),
  );
  expect(added).toEqual(reply(range('1 2 2', HIT + HIT)));
});

it.each([
  [range('11 2 12', HIT + HIT), range('11 1 11', HIT)],
  [range('1 1 1', HIT), range('1 0 0')],
  [range('1 1 1', HIT + content('')), range('1 0 0', content(''))],
])('counts again when a Document goes (%#)', (before, after) => {
  expect(
    edit(reply(before), (packet) => removeAt(packet, locate(packet, 'Document').path)),
  ).toEqual(reply(after));
});

it('turns the description of a Document that gains Properties into one, and of no other', () => {
  const both = hit('<Description>e</Description><Properties/>');
  const plain = hit('<Description>d</Description>');
  const moved = hit(
    '<Properties><Property><Name>Description</Name><Type>String</Type><Value>d</Value></Property></Properties>',
  );
  expect(
    edit(reply(range('1 3 3', plain + both + plain)), adding('Document', { type: 'Properties' })),
  ).toEqual(reply(range('1 3 3', moved + both + plain)));
});
