import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { COMMAND, runCommand } from '../../support/command.ts';
import { scratchFolder } from '../../support/compile.ts';
import { askerOf, queryFor, started } from '../../support/service.ts';

const CONTACTS = 'static/examples/contacts.json';
const text = readFileSync(CONTACTS, 'utf8');
const PATIENCE = { timeout: 15_000 };

it('follows its file, and keeps the last good design while the file is broken or gone', async () => {
  const file = join(scratchFolder(), 'design.json');
  writeFileSync(file, text);
  const { url, errors } = await started([COMMAND, 'run', file, '--port', '0']);
  const reply = () => askerOf(url)(queryFor('keiko'));
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await reply()).toContain('Support lead');

  writeFileSync(file, text.replace('Support lead', 'Head of support'));
  await expect.poll(reply, PATIENCE).toContain('Head of support');

  writeFileSync(file, text.slice(0, 900));
  await expect
    .poll(errors, PATIENCE)
    .toMatch(/design\.json:\d+:\d+.*\nThe last good design still answers/);
  expect(await reply()).toContain('Head of support');

  rmSync(file);
  await expect
    .poll(errors, PATIENCE)
    .toMatch(/no such file.*\nThe last good design still answers/i);
  expect(await reply()).toContain('Head of support');

  // Many editors save by renaming a new file over the old one.
  writeFileSync(`${file}.new`, text.replace('Support lead', 'Director'));
  renameSync(`${file}.new`, file);
  await expect.poll(reply, PATIENCE).toContain('Director');
});

it('says why it cannot start, and exits with 2', async () => {
  const { url } = await started([COMMAND, 'run', CONTACTS, '--port', '0']);
  const { port } = new URL(url);
  const refusals = [
    [[CONTACTS, '--port', port], `Cannot listen on 127.0.0.1:${port}`],
    [[CONTACTS, '--port', 'eighty'], '--port'],
    [[CONTACTS, '--host', ' '], '--host needs a name or an address.'],
    [['missing.json'], 'missing.json'],
  ];
  for (const [args, cause] of refusals) {
    expect(runCommand(['run', ...args])).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
  }
});
