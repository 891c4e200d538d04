import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import {
  answering,
  birds,
  closedAddress,
  commandServer,
  otherHost,
  serverWith,
  withQueryPath,
} from '../../support/bench.ts';
import { SERVICE_ID } from '../../support/birdService.ts';
import { runCommandAsync } from '../../support/command.ts';
import { scratchFolder } from '../../support/compile.ts';

const SHAREPOINT = 'static/examples/sharepoint.json';
const query = (...args) => runCommandAsync('query', ...args);
const texts = (xml, name) => xml.match(new RegExp(`(?<=<${name}>)[^<]*`, 'g'));

it('registers, and prints the page that was asked for', async () => {
  const { url, queries } = await birds();
  const { status, stdout, stderr } = await query(url, 'owl', '--start', '2', '--count', '3');
  expect([status, stderr]).toEqual([0, '']);
  expect(texts(stdout, 'Text')).toEqual(['Tawny owl', 'Little owl', 'Snowy owl']);
  expect(queries).toMatchObject([{ domain: SERVICE_ID }]);
});

it('sends a form, a context and headers, and writes compact XML to a file', async () => {
  const { url, queries } = await birds();
  const out = join(scratchFolder(), 'reply.xml');
  const form = ['--control', 'Spot', '--set', 'Colour=grey', '--context', '<Visit>8</Visit>'];
  const headers = [
    '--header',
    'X-Club: north',
    '--header',
    'Cookie: a=1',
    '--header',
    'cookie: b=2',
  ];
  const result = await query(url, '', ...form, ...headers, '--compact', '--out', out);
  expect(result).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(readFileSync(out, 'utf8')).toContain('<P>Thank you for the grey bird</P></Content>');
  expect(queries[0].headers).toMatchObject({ 'x-club': 'north', cookie: 'a=1; b=2' });
  expect(texts(queries[0].xml, 'Visit[^>]*')).toEqual(['8']);
});

it("sends SharePoint's form of query", async () => {
  const { url, queries } = await birds();
  await query(url, 'owl', '--target', 'sharepoint', '--sort', 'Size:desc', '--property', 'Title');
  expect(queries[0].domain).toBe('QDomain');
  expect(queries[0].xml).toContain('<SortByProperty name="Size" direction="Descending"');
  expect(queries[0].xml).toContain('<Property name="Title"/>');
  expect(queries[0].xml).not.toContain('OfficeContext');
});

it('prints the DataSet of QueryEx as tables', async () => {
  const url = await answering(200, readFileSync('tests/cases/replies/queryex-soap.xml'));
  expect(JSON.parse((await query(url, 'plan', '--ex')).stdout)).toEqual({
    RelevantResults: [{ Title: 'Plan', Path: 'http://example.com/plan.doc' }],
  });
});

it('reports a QueryPath on another host and a wrong echo beside the reply', async () => {
  const other = await otherHost();
  const { url } = await birds({
    registration: withQueryPath(other.url),
    reply: (xml, { queryId }) => xml.replace(queryId, SERVICE_ID),
  });
  const { status, stdout, stderr } = await query(url, 'tawny');
  expect([status, texts(stdout, 'Text'), other.requests]).toEqual([0, ['Tawny owl'], []]);
  expect(stderr).toContain(`QueryPath is ${other.url}, on another host`);
  expect(stderr).toContain('[echo-query-id]');
});

it('prints a body that cannot be read with --raw', async () => {
  const { url } = await birds({ reply: (xml) => xml.replace('</Results>', '') });
  const { status, stdout, stderr } = await query(url, 'owl', '--raw');
  expect([status, stdout]).toEqual([2, expect.stringContaining('&lt;/Content&gt;&lt;/Range&gt;')]);
  expect(stderr).toMatch(/^http:\S+:1:\d+: error: The reply cannot be read\. .*\[unreadable\]\n$/);
});

it.each([
  ['The connection was refused', closedAddress],
  ['did not answer within the timeout of 2 s', () => serverWith(() => undefined)],
  ['Windows authentication (NTLM and Negotiate) is not supported', () => answering(401, '')],
  ['an HTML page titled "Down"', () => answering(503, '<html><title>Down</title></html>')],
  ['larger than the limit of 20 MB', () => answering(200, '<', { 'Content-Length': 2 ** 30 })],
])('says in one line: %s', async (cause, start) => {
  const url = await start();
  const given = `${url.replace('//', '//ana:hunter22@')}?key=k-123456`;
  const { status, stdout, stderr } = await query(given, 'owl', '--timeout', '2');
  expect([status, stdout, stderr.split('\n').length]).toEqual([2, '', 2]);
  expect(stderr).toContain(`${url}: error: `);
  expect(stderr).toContain(cause);
  expect(stderr).not.toMatch(/hunter22|k-123456/);
});

it('hides a credential that the reply repeats', async () => {
  const { url } = await birds({ reply: (xml) => xml.replace('>Tawny owl', '>Token t0k3n-abc') });
  const { stdout, stderr } = await query(
    url,
    'tawny',
    '--header',
    'Authorization: Bearer t0k3n-abc',
  );
  expect(texts(stdout, 'Text')).toEqual(['Token ***']);
  expect(stderr).toContain('The reply repeats a credential');
});

it.each([
  [['--set', 'Colour=red'], '--set needs --control'],
  [['--control', 'Spot', '--set', 'a b=red'], '"a b" cannot be a control\'s id'],
  [['--header', 'Bearer hunter22'], 'Write --header number 1 as "Name: value".'],
  [['--ex', '--target', 'office'], "QueryEx is SharePoint's"],
  [['--context', '<open>'], 'is not XML'],
])('refuses %j, and sends no query', async (flags, message) => {
  const { url, queries } = await birds();
  const { status, stderr } = await query(url, 'owl', ...flags);
  expect([status, stderr, queries]).toEqual([2, expect.stringContaining(message), []]);
  expect(stderr).not.toContain('hunter22');
});

it.each(['ana:hunter22@', 'ftp://ana:hunter22@', 'http://ana:hunter22/x@', ''])(
  'refuses an address that starts with "%s" in place of http://, and does not repeat it',
  async (start) => {
    const { status, stderr } = await query((await closedAddress()).replace('http://', start), 'a');
    expect([status, stderr]).toEqual([2, expect.stringContaining('Start it with http://')]);
    expect(stderr).not.toContain('hunter22');
  },
);

describe('for a SharePoint design', () => {
  it('gives the range that run gives', async () => {
    const { url } = await commandServer('run', SHAREPOINT);
    const flags = ['o', '--start', '2', '--count', '2'];
    const all = texts((await query(SHAREPOINT, 'o', '--count', '9')).stdout, 'Title');
    const { stdout } = await query(SHAREPOINT, ...flags);
    expect(all.length).toBeGreaterThan(3);
    expect(texts(stdout, 'Title')).toEqual(all.slice(1, 3));
    expect(stdout).toContain('\n    <Range>\n      <StartAt>2</StartAt>\n      <Count>2</Count>\n');
    const rangeOf = (xml) => xml.slice(xml.indexOf('<Range'));
    expect(rangeOf((await query(url, ...flags)).stdout)).toBe(rangeOf(stdout));
  });

  it('prints the status for a sort that it cannot do', async () => {
    const { status, stdout } = await query(SHAREPOINT, 'a', '--sort', 'Wingspan');
    expect([status, texts(stdout, 'Status')]).toEqual([0, ['ERROR_BAD_PROPERTY']]);
  });

  it("refuses a service's flag", async () => {
    expect(await query(SHAREPOINT, 'a', '--ex')).toMatchObject({
      status: 2,
      stderr: "--ex needs a service's URL.\n",
    });
  });
});
