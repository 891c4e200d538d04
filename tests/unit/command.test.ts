import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { version } from '../../package.json';
import { COMMAND, runCommand, startServer } from '../support/command.ts';
import { scratchFolder } from '../support/compile.ts';
import { designOf, example, xmlOf } from '../support/designs.ts';
import { content, packet } from '../support/xml.ts';

const CONTACTS = 'static/examples/contacts.json';
const XML = packet(content('\n<P>a</P>'));
const folder = scratchFolder();

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

it('has help and a version', () => {
  expect(runCommand(['--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('export'),
  });
  expect(runCommand(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
});

it('imports, with repairs on stderr', () => {
  const { status, stdout, stderr } = runCommand([
    'import',
    file('a b.xml', XML.replace('>a<', '>a & b<')),
  ]);
  expect(status).toBe(0);
  expect(designOf(stdout).name).toBe('a b');
  expect(stderr).toMatch(/a b\.xml:2:6: error: Escaped a bare &/);
});

it('exports each format, from a file or from stdin', () => {
  const compact = runCommand([
    'export',
    CONTACTS,
    '--format',
    'xml',
    '--compact',
    '--screen',
    'Countries',
  ]);
  expect(compact).toMatchObject({ status: 0, stdout: xmlOf(example('contacts'), 1), stderr: '' });
  expect(runCommand(['export', '-', '--format', 'soap'], XML).stdout).toContain(
    '<QueryResult>&lt;?xml',
  );
  const out = join(folder, 'new', 'writer.ts');
  expect(runCommand(['export', CONTACTS, '--format', 'ts', '--out', out]).stdout).toBe('');
  expect(readFileSync(out, 'utf8')).toContain('export default function write');
});

it('checks, with lines and exit codes', () => {
  const bad = file('bad.xml', XML.replace('<P>a</P>', '<p>a</p>'));
  expect(runCommand(['check', CONTACTS])).toMatchObject({ status: 0, stdout: '' });
  expect(runCommand(['check', CONTACTS, '--target', 'sharepoint']).status).toBe(1);
  expect(runCommand(['check', bad])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('bad.xml:2:1: error: p is not P'),
  });

  const { status, stdout } = runCommand(['check', 'missing.xml', bad, '--json']);
  expect(status).toBe(2);
  expect(JSON.parse(stdout)).toMatchObject([
    { file: 'missing.xml', rule: 'unreadable' },
    { file: bad, line: 2, column: 1, severity: 'error', rule: 'misspelled-element' },
  ]);
});

it.each([
  [['import', 'missing.xml'], /no such file/],
  [['import', 'static'], /folder/],
  [['export', 'package.json'], /not a design/],
  [['export', CONTACTS, '--screen', 'Nope'], /The screens are "People"/],
  [['export', CONTACTS, '--format', 'pdf'], /xml, soap, ts, service/],
  [['export', CONTACTS, '--format', 'service'], /--out/],
  [['frobnicate'], /unknown command/],
  [['--port', 'x'], /whole number/],
])('refuses %j with exit code 2 and no stack trace', (args, message) => {
  const { status, stdout, stderr } = runCommand(args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

it('overwrites no file of a service unasked', () => {
  const readme = file('README.md', 'mine');
  const args = ['export', CONTACTS, '--format', 'service', '--out', folder];
  expect(runCommand(args).status).toBe(2);
  expect([readFileSync(readme, 'utf8'), existsSync(join(folder, 'src'))]).toEqual(['mine', false]);
  expect(runCommand([...args, '--force']).status).toBe(0);
  expect(readFileSync(readme, 'utf8')).toContain('Research service');
});

it('serves the app on loopback, and says when the port is taken', async () => {
  const { url, stop } = await startServer([COMMAND, '--port', '0']);
  try {
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(await (await fetch(url)).text()).toContain('Content-Security-Policy');
    expect(runCommand(['--port', new URL(url).port])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('in use'),
    });
  } finally {
    stop();
  }
});
