// Generated services and other Node programs, each in a process of its own.
import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../tasks.js';

export const COMMAND = join(ROOT, 'dist/cli/main.js');

/** Inside the checkout, so that a service finds its packages. */
export function scratchFolder() {
  const parent = join(ROOT, 'test-results/bench');
  mkdirSync(parent, { recursive: true });
  return mkdtempSync(join(parent, 'run-'));
}

/** Exports and compiles a service, and gives its folder. */
export function builtService(designFile, ...flags) {
  const folder = scratchFolder();
  const node = (...args) => execFileSync(process.execPath, args, { cwd: folder, stdio: 'pipe' });
  node(COMMAND, 'export', designFile, '--format', 'service', '--out', '.', ...flags);
  node(join(ROOT, 'node_modules/typescript/bin/tsc'));
  return folder;
}

/** Starts a program that prints its address. */
export async function startServer(file, args = [], env = {}) {
  const child = fork(file, args, {
    env: { ...process.env, PORT: '0', DATABASE_URL: '', ...env },
    execArgv: ['--expose-gc', '--import', import.meta.resolve('./reportHeap.js')],
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const [line] = await once(child.stdout, 'data');
  return {
    url: /http:\S+/.exec(String(line))[0],
    stop: () => child.kill(),
    async heapMegabytes() {
      child.send('heap');
      const [bytes] = await once(child, 'message');
      return bytes / 1e6;
    },
  };
}

export function searchCall(text) {
  const id = '{11111111-2222-4333-8444-555555555555}';
  const query = `<QueryId>${id}</QueryId><Context><QueryText>${text}</QueryText></Context>`;
  const packet = `<QueryPacket xmlns="urn:Microsoft.Search.Query"><Query domain="${id}">${query}</Query></QueryPacket>`;
  const call = `<Query xmlns="urn:Microsoft.Search"><queryXml>${packet.replaceAll('<', '&lt;')}</queryXml></Query>`;
  return {
    method: 'POST',
    headers: { 'Content-Type': 'text/xml; charset=utf-8' },
    body: `<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body>${call}</s:Body></s:Envelope>`,
  };
}

/** The reply to a search. It throws unless the reply holds `expected`. */
export async function search(url, text, expected) {
  const reply = await (await fetch(url, searchCall(text))).text();
  if (!reply.includes(expected)) throw new Error(`"${expected}" is not in the reply: ${reply}`);
  return reply;
}
