// A detail search through a generated service, over a million rows and over ten thousand.
import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { detailsJson } from './designs.js';
import { median, ratioRow } from './report.js';
import { builtService, scratchFolder, search, startServer } from './servers.js';

const SERVER = process.env.TEST_DATABASE_URL;
const [LARGE, SMALL] = [1_000_000, 10_000];
const [WARM_UP, SEARCHES] = [200, 1000];

const rowAt = (index) => [`P${index}`, `Part number ${index}.`];

async function execute(statement) {
  const client = new pg.Client(SERVER);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

/** Both engines are filled from the project's sample file, which may hold more than a design. */
async function serviceWith(folder, rowCount, databaseUrl) {
  const rows = Array.from({ length: rowCount }, (_, index) => rowAt(index));
  const tables = [{ name: 'Parts', columns: ['code', 'name'], rows }];
  writeFileSync(join(folder, 'data/tables.json'), JSON.stringify(tables));
  const env = { DATABASE_URL: databaseUrl };
  if (databaseUrl) {
    execFileSync(process.execPath, ['dist/seed.js'], {
      cwd: folder,
      env: { ...process.env, ...env },
    });
  }
  return { rowCount, ...(await startServer(join(folder, 'dist/main.js'), [], env)) };
}

async function compare(engine, folder, [largeUrl, smallUrl]) {
  const servers = [
    await serviceWith(folder, LARGE, largeUrl),
    await serviceWith(folder, SMALL, smallUrl),
  ];
  const times = [[], []];
  for (let turn = 0; turn < WARM_UP + SEARCHES; turn++) {
    for (const [index, { url, rowCount }] of servers.entries()) {
      // A prime step spreads the searches over the whole table.
      const [code, name] = rowAt((turn * 7919) % rowCount);
      const start = performance.now();
      await search(url, `part:${code}`, name);
      if (turn >= WARM_UP) times[index].push(performance.now() - start);
    }
  }
  for (const server of servers) server.stop();
  const measure = `detail search in ${engine}, 1,000,000 rows against 10,000`;
  return ratioRow(measure, median(times[0]), median(times[1]), 2);
}

async function inPostgres(folder) {
  const names = [LARGE, SMALL].map(() => `research_bench_${randomUUID().replaceAll('-', '')}`);
  try {
    for (const name of names) await execute(`create database ${name}`);
    const urls = names.map((pathname) => Object.assign(new URL(SERVER), { pathname }).href);
    return await compare('PostgreSQL', folder, urls);
  } finally {
    for (const name of names) await execute(`drop database if exists ${name} with (force)`);
  }
}

export async function database() {
  const design = join(scratchFolder(), 'parts.json');
  writeFileSync(design, detailsJson([rowAt(0), rowAt(1)]));
  const folder = builtService(design, '--data', 'sql');
  const rows = [await compare('SQLite', folder, ['', ''])];
  if (SERVER) rows.push(await inPostgres(folder));
  else console.error('Set TEST_DATABASE_URL to measure PostgreSQL too.');
  return rows;
}
