import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join, resolve } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { checkDesign } from '../../../src/checks/checkDesign.ts';
import { writerSource } from '../../../src/codegen/writer.ts';
import { serviceSettingsOf, settingsFault } from '../../../src/design/edits/service.ts';
import { designToJson } from '../../../src/design/files/designJson.ts';
import { runCommand, startServer } from '../../support/command.ts';
import { scratchFolder } from '../../support/compile.ts';
import { designOf, xmlOf } from '../../support/designs.ts';
import { GIF, HOLLOW_JPEG, kept, png } from '../../support/images.ts';
import { slowIt } from '../../support/slow.ts';
import { content, envelope, escaped, packet } from '../../support/xml.ts';

const FILES = { 'a.png': png(2), 'b.gif': GIF, 'c.jpg': HOLLOW_JPEG };

function designAt(imageBaseUrl, shown = ['a.png'], stocked = shown) {
  const blocks = shown.map((name) => `<Image source="images/${name}"/>`).join('');
  const design = designOf(packet(content(blocks)));
  const images = stocked.map((name) => kept(name, FILES[name]));
  return { ...design, images, service: { ...serviceSettingsOf(design), imageBaseUrl } };
}

const sourcesIn = (xml) => [...xml.matchAll(/source="(.*?)"/g)].map(([, source]) => source);
const rulesOf = (design) => checkDesign(design).map(({ rule }) => rule);

it.each([
  ['https://example.com', 'https://example.com/images/a.png'],
  ['https://example.com/my pane', 'https://example.com/my%20pane/images/a.png'],
  ['http://127.0.0.1:8080/x/', 'http://127.0.0.1:8080/x/images/a.png'],
])('puts %s before the path, in XML and in the writer', (base, address) => {
  const design = designAt(base);
  expect(sourcesIn(xmlOf(design))).toEqual([address]);
  expect(writerSource(design, design.screens[0])).toContain(`'${address}'`);
  expect(rulesOf(design)).toEqual([]);
});

it.each([
  [undefined, undefined],
  ['example.com', 'must be a whole web address, such as https://example.com/.'],
  ['javascript:alert(1)', 'must be a whole web address, such as https://example.com/.'],
  ['https://example.com/?a', 'cannot have a ? or a #.'],
  ['https://ana:x@example.com/', 'cannot have a user name or password.'],
])('asks for an address instead of using %s', (base, fault) => {
  const design = designAt(base);
  expect(sourcesIn(xmlOf(design))).toEqual(['images/a.png']);
  expect(rulesOf(design)).toEqual(['image-address']);
  expect(settingsFault(design.service)).toBe(fault && `The address of the images ${fault}`);
});

it('still warns of a relative address that names no image of the design', () => {
  const design = designAt('https://example.com/', ['a.png', 'b.gif'], ['a.png']);
  expect(sourcesIn(xmlOf(design))).toEqual(['https://example.com/images/a.png', 'images/b.gif']);
  expect(rulesOf(design)).toEqual(['bad-url']);
});

slowIt(
  'exports a service that serves its images and no other file',
  async () => {
    const folder = scratchFolder();
    const file = join(folder, 'design.json');
    writeFileSync(file, designToJson(designAt(undefined)));
    expect(runCommand(['export', file]).stderr).toContain('image-address');

    const names = Object.keys(FILES);
    const addresses = names.map((name) => `https://example.com/images/${name}`);
    writeFileSync(file, designToJson(designAt('https://example.com/', names)));
    expect(sourcesIn(runCommand(['query', file, 'x']).stdout)).toEqual(addresses);
    expect(runCommand(['export', file, '--format', 'service', '--out', folder]).status).toBe(0);
    expect(readdirSync(join(folder, 'images'))).toEqual(names);
    writeFileSync(join(folder, 'images/unlisted.png'), png(1));
    execFileSync(process.execPath, [resolve('node_modules/typescript/bin/tsc')], {
      cwd: folder,
      stdio: 'inherit',
    });
    const { url, stop } = await startServer([join(folder, 'dist/main.js')], { env: { PORT: '0' } });
    onTestFinished(() => void stop());

    const types = { 'a.png': 'image/png', 'b.gif': 'image/gif', 'c.jpg': 'image/jpeg' };
    for (const [name, type] of Object.entries(types)) {
      const response = await fetch(`${url}images/${name}`);
      expect(response.headers.get('Content-Type')).toBe(type);
      expect(Buffer.from(await response.arrayBuffer())).toEqual(FILES[name]);
    }
    // Unlike fetch, this sends the path as it is written.
    const statusOf = (path) =>
      new Promise((done) => get(url, { path }, (reply) => done(reply.resume().statusCode)));
    for (const rest of ['', 'unlisted.png', '../package.json', '..%2Fpackage.json'])
      expect(await statusOf(`/images/${rest}`), rest).toBe(404);

    const query =
      '<QueryPacket xmlns="urn:Microsoft.Search.Query"><Query><Context><QueryText>x</QueryText></Context></Query></QueryPacket>';
    const body = envelope(
      `<Query xmlns="urn:Microsoft.Search"><queryXml>${escaped(query)}</queryXml></Query>`,
    );
    const reply = await fetch(url, { method: 'POST', body });
    expect(sourcesIn(await reply.text())).toEqual(addresses);
  },
  180_000,
);
