import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runCommand } from '../support/command.ts';
import { content } from '../support/xml.ts';

const folder = mkdtempSync(join(tmpdir(), 'diff-'));
function file(name: string, text: string) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}
const price = (text: string) => content(`<Heading><Text>${text}</Text></Heading>`);
const OLD = file('old.xml', price('Price'));

it('exits 0 for the same packet under another name and layout', () => {
  const same = file('same.xml', price('Price').replace('<Heading>', '\n  <Heading>'));
  expect(runCommand(['diff', OLD, same])).toMatchObject({ status: 0, stdout: '' });
});

it('lists the changes and exits 1', () => {
  const text = "Heading text 'Price' became 'Our price'";
  expect(runCommand(['diff', OLD, '-'], price('Our price'))).toMatchObject({
    status: 1,
    stdout: `Results: ${text}\n`,
  });
  const { stdout } = runCommand(['diff', OLD, '-', '--json'], price('Our price'));
  expect(JSON.parse(stdout)).toEqual({
    alike: false,
    changes: [{ kind: 'changed', place: 'Results', text }],
  });
});

it('finds a version 1 file alike with itself', () => {
  const path = 'tests/fixtures/version-1/design.json';
  expect(runCommand(['diff', path, path]).status).toBe(0);
});

it('exits 2 and names the file that is unreadable', () => {
  const { status, stderr } = runCommand(['diff', OLD, file('broken.json', '{"format": ')]);
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/broken\.json:1:\d+: error: The JSON is not valid/),
  ]);
});
