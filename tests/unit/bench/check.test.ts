import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { answering, birds, commandServer, otherHost, withQueryPath } from '../../support/bench.ts';
import { PROVIDER_ID, SERVICE_ID } from '../../support/birdService.ts';
import { runCommandAsync } from '../../support/command.ts';
import { GUID } from '../../support/xml.ts';

async function check(...args) {
  const { status, stdout, stderr } = await runCommandAsync('check', ...args, '--json');
  return { status, stderr, problems: JSON.parse(stdout) };
}

const summaries = (problems) =>
  problems.map(({ request, severity, rule }) => `${request}: ${severity} ${rule}`);

it('follows every link, form and page of a sound service once, and finds nothing', async () => {
  const { url, queries } = await birds();
  expect(await runCommandAsync('check', url, '--search', 'owl', '--search', 'dodo')).toEqual({
    status: 0,
    stdout: '',
    stderr:
      `${url}: Sent 14 of at most 50 queries, and followed every link, form and page.\n` +
      '0 errors, 0 warnings, 0 notes\n',
  });
  const owls = ['Barn', 'Tawny', 'Little', 'Snowy', 'Eagle'].map((name) => `bird:${name} owl`);
  const asked = queries.map(({ search, startAt, colour }) => `${search} ${colour ?? startAt}`);
  expect(asked.sort()).toEqual(
    [
      'owl 1',
      'owl 3',
      'owl 5',
      'dodo 1',
      ...owls.flatMap((owl) => [`${owl} 1`, `${owl} brown`]),
    ].sort(),
  );
  const requeries = queries.filter(({ action, startAt }) => action || startAt > 1);
  expect(requeries.filter(({ xml }) => !xml.includes('>7</Visit>'))).toEqual([]);
});

const onPage2 = (change) => (xml, query) => (query.startAt === 3 ? change(xml, query) : xml);
const PAGE_2 = 'search "owl", 2 results from 3';

it.each([
  ['error echo-domain', 1, (xml) => xml.replace(SERVICE_ID, GUID)],
  ['error echo-query-id', 1, (xml, { queryId }) => xml.replace(queryId, GUID)],
  ['note echo-query-id', 0, (xml) => xml.replace(/<QueryId>.*<\/QueryId>/, '')],
  ['warning echo-start', 0, (xml) => xml.replace('<StartAt>3', '<StartAt>1')],
  ['error missing-status', 1, (xml) => xml.replace('<Status>SUCCESS</Status>', '')],
  ['warning error-status', 0, (xml) => xml.replace('SUCCESS', 'ERROR_SERVER')],
  ['error bare-ampersand', 1, (xml) => xml.replace('>Little owl', '>Little & owl')],
  ['error soap-escaping', 1, (xml) => xml.replaceAll('<', '&lt;')],
  ['error no-reply', 1, (xml) => xml.replace('</Results>', '')],
])('finds a fault planted in the second page: %s', async (found, status, change) => {
  const { url } = await birds({ reply: onPage2(change) });
  const result = await check(url, '--search', 'owl');
  expect([result.status, summaries(result.problems)]).toEqual([status, [`${PAGE_2}: ${found}`]]);
});

it('takes an echo in another spelling of the same GUID', async () => {
  const { url } = await birds({
    reply: (xml) => xml.replace(/\{([\dA-F-]{36})\}/gi, (_, digits) => digits.toLowerCase()),
  });
  expect((await check(url)).problems).toEqual([]);
});

it('lists a fault behind a form once, with its place and how often it came', async () => {
  const { url } = await birds({
    reply: (xml) => xml.replace('<P>Thank', '<P bold="very">Thank'),
  });
  const { status, stdout } = await runCommandAsync('check', url, '--search', 'barn');
  const form = ['--control', 'Spot', '--set', 'Colour=brown'];
  const body = (await runCommandAsync('query', url, 'bird:Barn owl', ...form, '--raw')).stdout;
  const place = `${url}:1:${body.indexOf('&lt;P bold') + 1}`;
  expect(status).toBe(1);
  expect(stdout.replace(place, 'PLACE')).toMatch(
    /^PLACE: error: search "bird:Barn owl", control "Spot": .* Likewise in 1 more call\. \[bad-value\]\n$/,
  );
});

it.each([
  ['A service has the Id of its provider', (xml) => xml.replace(SERVICE_ID, PROVIDER_ID)],
  ['"BIRDS" is not a Category', (xml) => xml.replace('RESEARCH_GENERAL', 'BIRDS')],
  ['not a whole http address', withQueryPath('/birds')],
  ['The Status is "ERROR"', (xml) => xml.replace('SUCCESS', 'ERROR')],
  ['is the text "Welcome", not XML', () => 'Welcome'],
])('finds in a registration, and goes on: %s', async (words, registration) => {
  const { url, queries } = await birds({ registration });
  expect(await check(url, '--search', 'dodo')).toMatchObject({
    status: 1,
    problems: [{ file: url, request: 'registration', message: expect.stringContaining(words) }],
  });
  expect(queries).toHaveLength(1);
});

it('warns of a service that says it is offline', async () => {
  const { url } = await birds({ status: 'OFFLINE' });
  expect(summaries((await check(url)).problems)).toEqual(['status: warning status']);
});

it("holds SharePoint to the query's Count", async () => {
  const { url } = await birds({
    reply: (xml, { domain, queryId }) =>
      `<ResponsePacket xmlns="urn:Microsoft.Search.Response"><Response domain="${domain}">` +
      `<QueryId>${queryId}</QueryId><Range><StartAt>1</StartAt><Count>3</Count>` +
      '<TotalAvailable>3</TotalAvailable><Results>' +
      `<Document xmlns="urn:Microsoft.Search.Response.Document"><Action><LinkUrl>${url}</LinkUrl></Action><Properties/></Document>`.repeat(
        3,
      ) +
      '</Results></Range><Status>SUCCESS</Status></Response></ResponsePacket>',
  });
  const { problems } = await check(url, '--search', 'owl', '--target', 'sharepoint');
  expect(summaries(problems)).toEqual(['search "owl", 2 results from 1: error echo-count']);
});

it('stops at its bound among endless links, having tried a form and a page', async () => {
  let made = 0;
  const link = () => `<NewQuery query="more:${made++}"><Text>More</Text></NewQuery>`;
  const { url, queries } = await birds({
    reply: (xml) => xml.replace(/(?<=Content">)/, Array.from({ length: 20 }, link).join('')),
  });
  const { status, stderr } = await check(url, '--search', 'owl', '--max-queries', '8');
  expect([status, queries.length]).toEqual([0, 8]);
  expect(stderr).toMatch(/Sent 8 of at most 8 queries, and left \d+ more untried\. --max-queries/);
  expect(queries).toContainEqual(expect.objectContaining({ action: 'Spot' }));
  expect(queries).toContainEqual(expect.objectContaining({ startAt: 3 }));
});

it('gives up on a service that has stopped answering', async () => {
  const { url, queries } = await birds({
    reply: (xml) => (queries.length === 1 ? xml : new Promise(() => undefined)),
  });
  const { status, stderr } = await check(url, '--search', 'owl', '--timeout', '2');
  expect([status, queries.length]).toEqual([1, 3]);
  expect(stderr).toContain('left 1 more untried. The service has stopped answering.');
});

it('contacts no other host that a service names', async () => {
  const other = await otherHost();
  const outward = `<Image source="${other.url}a.png"/><Hyperlink url="${other.url}"><Text>Web</Text></Hyperlink>`;
  const { url } = await birds({
    registration: withQueryPath(other.url),
    reply: (xml) =>
      xml.replace('<P>All', `${outward}<P>All`).replace('id="Spot"', `$& submitUrl="${other.url}"`),
  });
  expect(summaries((await check(url, '--search', 'tawny')).problems)).toEqual([
    'registration: warning other-host',
    'search "bird:Tawny owl": note other-host',
  ]);
  expect(await check(await answering(302, '', { Location: other.url }))).toMatchObject({
    status: 2,
    problems: [{ rule: 'unreadable', message: expect.stringContaining('another host') }],
  });
  expect(other.requests).toEqual([]);
});

it('exits 2 when nothing answers a query, and prints no credential', async () => {
  const url = await answering(500, '<html><title>Bad password hunter22</title></html>');
  const result = await check(url.replace('//', '//ana:hunter22@'));
  expect(result.status).toBe(2);
  expect(result.stderr).toContain('an HTML page titled "Bad password ***"');
  expect(JSON.stringify(result)).not.toContain('hunter22');
});

it.each(readdirSync('static/examples'))('finds nothing wrong with run %s', async (name) => {
  const file = `static/examples/${name}`;
  const { screens } = JSON.parse(readFileSync(file, 'utf8'));
  const searches = screens.flatMap(({ sample, when }) => [
    '--search',
    sample?.search ?? when.value ?? 'a',
  ]);
  const { url } = await commandServer('run', file);
  const { status, stderr, problems } = await check(url, ...searches, '--max-queries', '300');
  expect([status, stderr]).toEqual([0, expect.stringContaining('followed every link')]);

  // The example of all elements has notes as a file too, an error screen and a submitUrl.
  const notes =
    name === 'elements.json' ? ['bad-url', 'error-status', 'other-host', 'unconfirmed'] : [];
  expect(problems.map(({ severity, rule }) => `${severity} ${rule}`).sort()).toEqual(
    notes.map((rule) => `note ${rule}`),
  );
});
