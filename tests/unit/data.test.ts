import { expect, it } from 'vitest';
import { answer } from '../../src/design/answer/answer.ts';
import { route } from '../../src/design/select/routing.ts';
import { selectRows } from '../../src/design/select/selectRows.ts';
import { pageExchange, searchExchange, submitExchange } from '../../src/design/answer/trial.ts';
import { queryPacket } from '../../src/protocol/wire/queryPacket.ts';
import { writeXml } from '../../src/protocol/write/writeXml.ts';
import { serializeXml } from '../../src/protocol/xml/serialize.ts';
import { designOf, example, xmlOf } from '../support/designs.ts';
import { content, packet } from '../support/xml.ts';

it('filters, sorts, makes distinct and pages', () => {
  const rows = ['Item 10', 'item 2', 'Ítem 1', 'item 2', 'other'].map((name) => ({ name }));
  const selection = {
    filters: [{ column: 'name', test: 'contains', value: { query: 'search' } }],
    sort: { column: 'name' },
    distinct: 'name',
    pageSize: 2,
  };
  const page = (startAt) =>
    selectRows(rows, selection, { search: 'ITEM', rest: '', form: {}, startAt });
  expect(page()).toEqual({ rows: [{ name: 'Ítem 1' }, { name: 'item 2' }], startAt: 1, total: 3 });
  expect(page(3)).toEqual({ rows: [{ name: 'Item 10' }], startAt: 3, total: 3 });
});

it.each([
  [{ search: 'a:b', action: 'Go' }, 4],
  [{ search: ' A:B ', action: 'Other' }, 3],
  [{ search: 'a:bc' }, 2],
  [{ search: 'ab' }, 1],
  [{ search: 'b' }, 0],
])('routes %o to the most specific screen', (query, index) => {
  const screens = [
    { kind: 'otherwise' },
    { kind: 'searchStartsWith', value: 'a' },
    { kind: 'searchStartsWith', value: 'a:' },
    { kind: 'searchIs', value: 'a:b' },
    { kind: 'control', value: 'Go' },
  ].map((when) => ({ when }));
  expect(route(screens, query)).toBe(screens[index]);
});

it('answers with the stand-in when no row is left', () => {
  const { screen, packet: reply } = answer(example('contacts'), { search: '<nobody>', form: {} });
  expect(screen.name).toBe('No match');
  expect(writeXml(reply)).toContain('&lt;nobody&gt;');
});

it('keeps imported braces literal, even beside a column of that name', () => {
  const design = designOf(packet(content('<P>{{name}}</P>')));
  const screens = [{ ...design.screens[0], rows: { table: 'People' } }];
  expect(xmlOf({ ...design, screens, tables: example('contacts').tables })).toContain(
    '<P>{{name}}</P>',
  );
});

it('pages forward and back, and returns the RequeryContext', () => {
  const shop = example('catalogue');
  const second = pageExchange(
    shop,
    searchExchange(shop, 'category:Kitchen'),
    { startAt: 1, count: 4, total: 6 },
    1,
  );
  expect(writeXml(second.answer.packet, { compact: true })).toContain(
    '<StartAt>5</StartAt><Count>2</Count><TotalAvailable>6<',
  );
  expect(pageExchange(shop, second, { startAt: 5, count: 2, total: 6 }, -1).query.startAt).toBe(1);

  const design = example('elements');
  const { query, extras } = submitExchange(design, searchExchange(design, 'a'), 'Go', {});
  expect(serializeXml(queryPacket(query, extras))).toContain(
    '<RequeryContext><Visit xmlns="urn:example:state">first<',
  );
});
