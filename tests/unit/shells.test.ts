import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, normalize, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { COMMAND } from '../support/command.ts';
import { scratchFolder } from '../support/compile.ts';
import { designOf, xmlOf } from '../support/designs.ts';
import { content, packet } from '../support/xml.ts';

const AS_WINDOWS = ['--import', pathToFileURL(resolve('tests/support/pretendWindows.js')).href];
const TEXT = '<P>Zoë 東京 😀</P>';
const XML = packet(content(TEXT));
const ONE_ERROR = packet(content('<p>a</p>'));

function folderWith(files) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

function runIn(cwd, args, { nodeFlags = [], input } = {}) {
  const all = [...nodeFlags, COMMAND, ...args];
  return spawnSync(process.execPath, all, { cwd, input, encoding: 'utf8' });
}

describe('--out', () => {
  it('takes the design that import would print, as UTF-8', () => {
    const folder = folderWith({ 'a.xml': XML });
    const result = runIn(folder, ['import', 'a.xml', '--out', 'new/a.json']);
    expect(result).toMatchObject({ status: 0, stdout: '' });
    const json = readFileSync(join(folder, 'new/a.json'), 'utf8');
    expect(json).toMatch(/^\{[^]*"Zoë 東京 😀"/);
    expect(xmlOf(designOf(json))).toContain(TEXT);
  });

  it('is left alone when the input is unreadable', () => {
    const folder = folderWith({ 'a.json': 'mine' });
    expect(runIn(folder, ['import', 'missing.xml', '--out', 'a.json']).status).toBe(2);
    expect(readFileSync(join(folder, 'a.json'), 'utf8')).toBe('mine');
  });

  it.each(['import', 'export'])('of %s can be in the root of a drive', (command) => {
    const folder = folderWith({ 'a.xml': XML });
    const result = runIn(folder, [command, 'a.xml', '--out', 'b'], { nodeFlags: AS_WINDOWS });
    expect(result).toMatchObject({ status: 0, stderr: '' });
    expect(readFileSync(join(folder, 'b'), 'utf8')).toContain('Zoë');
  });
});

describe('wildcards in check', () => {
  const names = [
    'a.xml',
    'b.xml',
    'cc.xml',
    'd.txt',
    'e (1) [2].xml',
    'old (x86)/f.xml',
    'g.xml/h',
  ];
  const folder = folderWith(Object.fromEntries(names.map((name) => [name, ONE_ERROR])));
  const checked = (cwd, pattern, options?) =>
    JSON.parse(runIn(cwd, ['check', pattern, '--json'], options).stdout).map(({ file }) => file);

  it.each([
    ['*.xml', ['a.xml', 'b.xml', 'cc.xml', 'e (1) [2].xml']],
    ['./?.xml', ['a.xml', 'b.xml']],
    ['* (1) [2].xml', ['e (1) [2].xml']],
    ['old (x86)/*', ['old (x86)/f.xml']],
    ['**/?.xml', ['a.xml', 'b.xml', 'old (x86)/f.xml']],
  ])('expands %s', (pattern, files) => {
    expect(checked(folder, pattern)).toEqual(files.map(normalize));
  });

  it('expands a full path', () => {
    expect(checked('.', join(folder, '*.txt'))).toEqual([join(folder, 'd.txt')]);
  });

  it('takes backslashes and any letter case on Windows', () => {
    const files = checked(folder, '.\\old (x86)\\*.XML', { nodeFlags: AS_WINDOWS });
    expect(files).toEqual([normalize('old (x86)/f.xml')]);
  });

  // Windows allows no such name.
  it.skipIf(process.platform === 'win32')('prefers a file of that very name', () => {
    const both = folderWith({ '*.xml': ONE_ERROR, 'a.xml': ONE_ERROR });
    expect(checked(both, '*.xml')).toEqual(['*.xml']);
  });

  it.each(['*.json', 'missing/*.xml', 'a.xml/*'])('says that %s matches nothing', (pattern) => {
    expect(runIn(folder, ['check', pattern, 'a.xml'])).toMatchObject({
      status: 2,
      stdout: expect.stringContaining('a.xml:1:'),
      stderr: expect.stringContaining(`${pattern}: error: No file matches this pattern.`),
    });
  });
});

describe('text from PowerShell', () => {
  const sources = { XML, JSON: JSON.stringify(designOf(XML), undefined, 2) };
  const cases = Object.keys(sources).flatMap((kind) => [
    [kind, 'utf16le'],
    [kind, 'utf8'],
  ]);

  it.each(cases)('is read from a file or a pipe: %s in %s with a mark', (kind, encoding) => {
    const bytes = Buffer.from(`\uFEFF${sources[kind]}\n`.replaceAll('\n', '\r\n'), encoding);
    const folder = folderWith({ saved: bytes });
    const read = { status: 0, stdout: expect.stringContaining(TEXT) };
    expect(runIn(folder, ['export', 'saved'])).toMatchObject(read);
    expect(runIn(folder, ['export', '-'], { input: bytes })).toMatchObject(read);
  });
});

it('prints problems as JSON that survives any code page on Windows', () => {
  const folder = folderWith({ 'Zoë 😀.xml': ONE_ERROR });
  const { stdout } = runIn(folder, ['check', '*.xml', '--json'], { nodeFlags: AS_WINDOWS });
  expect(stdout).toMatch(/^[\n -~]+$/);
  expect(JSON.parse(stdout)).toMatchObject([{ file: 'Zoë 😀.xml' }]);
});

it('never tells anyone to join commands with &&, which PowerShell 5.1 cannot parse', () => {
  const folder = folderWith({ 'a.xml': XML });
  const { stderr } = runIn(folder, ['export', 'a.xml', '--format', 'service', '--out', '.']);
  expect(stderr).toContain('run npm install and then npm start');

  const manual = readdirSync('docs').filter((name) => name.endsWith('.md'));
  const pages = ['README.md', join(folder, 'README.md'), ...manual.map((name) => `docs/${name}`)];
  expect(pages.filter((page) => readFileSync(page, 'utf8').includes(' && '))).toEqual([]);
});
