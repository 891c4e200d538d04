import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { beforeAll, describe, expect, it } from 'vitest';
import { exportedDesign } from '../../../src/design/model/imageAddresses.ts';
import { queryPacket } from '../../../src/protocol/wire/queryPacket.ts';
import { writeXml } from '../../../src/protocol/write/writeXml.ts';
import { serializeXml } from '../../../src/protocol/xml/serialize.ts';
import { COMMAND } from '../../support/command.ts';
import { example, EXAMPLES } from '../../support/designs.ts';
import { askerOf, compile, queryFor, started, writtenService } from '../../support/service.ts';
import { execute, HAS_POSTGRES, newDatabase, readOnly } from './databases.ts';
import { exchangesOf } from './flows.ts';

const TIMEOUT = 180_000;
/** The example whose project is compiled and checked in full. */
const CHECKED = 'dictionary';
const scripts = new Map();

/** Much quicker than the compiler, since the projects share most of their files. */
function stripTypes(folder) {
  const compilerOptions = { target: 'ES2022', module: 'ES2022' };
  const paths = readdirSync(join(folder, 'src'), { recursive: true });
  for (const path of paths.filter((each) => each.endsWith('.ts'))) {
    const source = readFileSync(join(folder, 'src', path), 'utf8');
    if (!scripts.has(source)) scripts.set(source, ts.transpile(source, compilerOptions));
    const target = join(folder, 'dist', path.replace(/ts$/, 'js'));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, scripts.get(source));
  }
}

const start = (folder, env?) => started([join(folder, 'dist/main.js')], env);

/** As in production: there is no compiler in the project's folder. */
function seed(folder, url, ...more) {
  const command = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).scripts.seed;
  const env = { PATH: process.env.PATH, NODE_ENV: 'production', DATABASE_URL: url };
  const options = { cwd: folder, env, shell: true, encoding: 'utf8' };
  return spawnSync([command, ...more].join(' '), options);
}

describe.each(EXAMPLES)('the flows of %s', (name) => {
  const design = example(name);
  let exchanges, sqlProject;

  beforeAll(async () => {
    exchanges = exchangesOf(exportedDesign(design));
    sqlProject = await writtenService(design, { data: 'sql' });
    (name === CHECKED ? compile : stripTypes)(sqlProject);
  }, TIMEOUT);

  async function expectSameAsTryIt(server) {
    const ask = askerOf(server.url);
    for (const { label, query, extras, answer } of exchanges) {
      const reply = await ask(serializeXml(queryPacket(query, extras)));
      expect(reply, label).toBe(writeXml(answer.packet, { compact: true }));
    }
    server.stop();
  }

  it('reach every screen, and a second page where there is one', () => {
    const reached = new Set(exchanges.map(({ answer }) => answer.screen.name));
    expect(reached).toEqual(new Set(design.screens.map((screen) => screen.name)));
    const turnsPages = exchanges.some(({ query }) => query.startAt > 1);
    expect(turnsPages).toBe(['dictionary', 'catalogue'].includes(name));
  });

  it('are the same from run', async () => {
    const args = [COMMAND, 'run', `static/examples/${name}.json`, '--port', '0'];
    await expectSameAsTryIt(await started(args));
  });

  it('are the same from the generated service', async () => {
    const folder = await writtenService(design);
    stripTypes(folder);
    await expectSameAsTryIt(await start(folder));
  });

  it('are the same on SQLite', async () => {
    await expectSameAsTryIt(await start(sqlProject));
  });

  it.skipIf(!HAS_POSTGRES)('are the same on PostgreSQL', async () => {
    const url = await newDatabase();
    expect(seed(sqlProject, url)).toMatchObject({ status: 0, stderr: '' });
    await expectSameAsTryIt(await start(sqlProject, { DATABASE_URL: readOnly(url) }));
  });

  if (name !== CHECKED) return;

  it.skipIf(!HAS_POSTGRES)('can be shared between two copies of the service', async () => {
    const url = await newDatabase();
    seed(sqlProject, url);
    const copies = await Promise.all([1, 2].map(() => start(sqlProject, { DATABASE_URL: url })));
    const [one, other] = copies.map((copy) => askerOf(copy.url));
    const secondPage = queryFor('', { startAt: 4 });
    const before = await one(secondPage);
    expect(await other(secondPage)).toBe(before);

    await execute(url, `insert into "Words" (word) values ('aardvark')`);
    expect(await other(queryFor('aard'))).toContain('aardvark');
    const after = await one(secondPage);
    expect(after).toContain('<TotalAvailable>10</TotalAvailable>');
    expect(await other(secondPage)).toBe(after);

    expect(seed(sqlProject, url, 'replace').stdout).toContain('Filled "Words" with 9 rows.');
    expect(await one(secondPage)).toBe(before);
  });

  it.each([
    [[], 'Set DATABASE_URL to the PostgreSQL database to fill.'],
    [['all'], '"all" is unknown. Run "npm run seed" or "npm run seed replace".'],
  ])('come from a project whose seed command explains a mistake: %j', (args, message) => {
    const { status, stderr } = seed(sqlProject, '', ...args);
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
  });

  it('come from a project that is formatted', () => {
    const prettier = join(process.cwd(), 'node_modules/prettier/bin/prettier.cjs');
    const options = { cwd: sqlProject, encoding: 'utf8' };
    const check = spawnSync(process.execPath, [prettier, '--check', '.'], options);
    expect(check).toMatchObject({ status: 0, stderr: '' });
  });
});
