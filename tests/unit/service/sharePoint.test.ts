import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { checkPacket, createHandler } from '../../../src/library/index.ts';
import { example } from '../../support/designs.ts';
import { askerOf, mounted, serve } from '../../support/service.ts';
import { packetAsking, textsOf } from '../../support/soapCalls.ts';
import { factsOf } from '../../support/xml.ts';

const paged = JSON.parse(readFileSync('static/examples/sharepoint.json', 'utf8'));
const [first, ...others] = paged.screens;
const unpaged = {
  ...paged,
  screens: [{ ...first, rows: { ...first.rows, pageSize: undefined } }, ...others],
};

const range = (startAt, count) =>
  `<Range><StartAt>${startAt}</StartAt>${count === undefined ? '' : `<Count>${count}</Count>`}</Range>`;
const sortBy = (...sorts) =>
  `<SortByProperties>${sorts.map((sort) => `<SortByProperty ${sort}/>`).join('')}</SortByProperties>`;
const wanting = (...names) =>
  `<Properties>${names.map((name) => `<Property name="${name}"/>`).join('')}</Properties>`;
const rangeOf = (xml) =>
  ['StartAt', 'Count', 'TotalAvailable'].flatMap((name) => textsOf(xml, name));
const titlesOf = (xml) => textsOf(xml, 'Title').map((title) => title.split(' ')[0]);

describe.each([
  ['a design with pages', async () => askerOf(await mounted(createHandler({ design: paged })))],
  ['a design without', async () => askerOf(await mounted(createHandler({ design: unpaged })))],
  ['a generated service', () => serve(example('sharepoint'))],
])('%s', (_, start) => {
  let askPacket;
  beforeAll(async () => {
    askPacket = await start();
  }, 120_000);

  async function ask(after, search = 'policy') {
    const xml = await askPacket(packetAsking(search, { after, domain: 'QDomain' }));
    expect(checkPacket(xml, { target: 'sharepoint' })).toEqual([]);
    return xml;
  }

  it.each([
    ['', ['Remote', 'Travel', 'Security'], ['1', '3', '3']],
    [range(1, 2), ['Remote', 'Travel'], ['1', '2', '3']],
    [range(2), ['Travel', 'Security'], ['2', '2', '3']],
    [range(3, 50), ['Security'], ['3', '1', '3']],
    [range(9, 2), [], ['9', '0', '3']],
    [range(1, 0), [], ['1', '0', '3']],
  ])('gives the part that %j asks for', async (after, titles, numbers) => {
    const xml = await ask(after);
    expect([titlesOf(xml), rangeOf(xml)]).toEqual([titles, numbers]);
    expect(xml.includes('<Results')).toBe(titles.length > 0);
  });

  it.each([
    [sortBy('name="Title"'), ['Annual', 'Office', 'Remote', 'Security', 'Travel']],
    [
      sortBy('name="size" direction="Descending"'),
      ['Annual', 'Security', 'Travel', 'Remote', 'Office'],
    ],
    [
      sortBy('name="Rank" direction="Descending"'),
      ['Office', 'Remote', 'Travel', 'Annual', 'Security'],
    ],
    [
      sortBy('name="Write" order="2"', 'name="Author" order="1"'),
      ['Office', 'Annual', 'Travel', 'Security', 'Remote'],
    ],
    [range(2, 2) + sortBy('name="Title"'), ['Office', 'Remote']],
  ])('sorts all the results by %s', async (after, titles) => {
    expect(titlesOf(await ask(after, 'o'))).toEqual(titles);
  });

  it('gives the properties that are asked for, in that order', async () => {
    const xml = await ask(range(1, 1) + wanting('path', 'Author', 'Size'));
    expect(['Name', 'Type', 'Value'].map((name) => textsOf(xml, name))).toEqual([
      ['Path', 'Author', 'Size'],
      ['String', 'String', 'Int64'],
      ['https://intranet.example.com/policies/remote.docx', 'People team', '36190'],
    ]);
  });

  it('gives two Documents to a client that asks for two, and for a property that it lacks', async () => {
    const request = readFileSync('tests/cases/requests/sharepoint-count-2.xml', 'utf8');
    const xml = await askPacket(factsOf(request).find((fact) => fact.startsWith('<QueryPacket')));
    expect(titlesOf(xml)).toEqual(['Remote', 'Travel']);
    expect(textsOf(xml, 'Name')).toEqual(['Path', 'Path']);
    expect(xml).toContain('<Response domain="QDomain"><Range>');
  });

  it('sends no domain with a success when the query had none', async () => {
    expect(await askPacket(packetAsking('policy', { domain: '' }))).toContain(
      '<Response><QueryId>',
    );
    expect(await askPacket(packetAsking('unicorn', { domain: '' }))).toContain(
      '<Response domain="">',
    );
  });

  const asking = packetAsking('policy');
  it.each([
    [
      packetAsking('policy', { after: sortBy('name="Colour"') }),
      'ERROR_BAD_PROPERTY',
      'The results cannot be sorted by "Colour". They can be by Rank, HitHighlightedSummary, Author, Write, Title, Path, Size.',
    ],
    [
      asking.replace('<QueryText>', '<QueryText type="MSSQLFT">'),
      'ERROR_BAD_QUERY',
      'Queries of the type MSSQLFT are not supported. Use the type STRING.',
    ],
    [
      asking.replace(/<Query .*<\/Query>/, '$&$&'),
      'ERROR_BAD_REQUEST',
      'A SharePoint search takes one Query at a time.',
    ],
  ])('names what it does not support (%#)', async (packet, status, message) => {
    const xml = await askPacket(packet);
    expect([...textsOf(xml, 'Status'), ...textsOf(xml, 'DebugErrorMessage')]).toEqual([
      status,
      message,
    ]);
  });
});
