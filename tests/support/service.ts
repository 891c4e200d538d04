import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join, resolve } from 'node:path';
import { afterAll } from 'vitest';
import { serviceFiles } from '../../src/codegen/service/serviceFiles.ts';
import { answer } from '../../src/design/answer/answer.ts';
import { queryPacket } from '../../src/protocol/wire/queryPacket.ts';
import { writeXml } from '../../src/protocol/write/writeXml.ts';
import { serializeXml } from '../../src/protocol/xml/serialize.ts';
import { startServer } from './command.ts';
import { scratchFolder } from './compile.ts';
import { envelope, escaped, factsOf, GUID } from './xml.ts';

const running = [];
afterAll(() => running.forEach(({ stop }) => stop()));

export function compile(folder: string) {
  const compiler = resolve('node_modules/typescript/bin/tsc');
  execFileSync(process.execPath, [compiler], { cwd: folder, stdio: 'inherit' });
}

/** Starts a Node program until the end of the test file. */
export async function started(args: string[], env = {}) {
  const server = await startServer(args, { env: { PORT: '0', ...env } });
  running.push(server);
  return server;
}

/** Returns a function that sends a Query, or the text of a QueryPacket, and gives the packet. */
export function askerOf(url: string) {
  return async (query) => {
    const packet = escaped(typeof query === 'string' ? query : serializeXml(queryPacket(query)));
    const body = envelope(
      `<Query xmlns="urn:Microsoft.Search"><queryXml>${packet}</queryXml></Query>`,
    );
    const response = await fetch(url, { method: 'POST', body });
    return factsOf(await response.text(), { exact: true }).find((fact) => fact.startsWith('<?xml'));
  };
}

/** Mounts a handler in this process, and returns its address. */
export async function mounted(handler) {
  const server = createServer(handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  running.push({ stop: () => server.close().closeAllConnections() });
  return `http://127.0.0.1:${server.address().port}/`;
}

export async function writtenService(design, options?) {
  const folder = scratchFolder();
  for (const [path, text] of await serviceFiles(design, options)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

/** Compiles and starts the service, and returns a function that asks it. */
export async function serve(design, provider?: string) {
  const folder = await writtenService(design);
  if (provider) copyFileSync(provider, join(folder, 'src/provider.ts'));
  compile(folder);
  return askerOf((await started([join(folder, 'dist/main.js')])).url);
}

export const queryFor = (search, more = {}) => ({
  domain: GUID,
  queryId: GUID,
  search,
  form: {},
  ...more,
});
export const previewOf = (design, query) =>
  writeXml(answer(design, query).packet, { compact: true });
export const answering = (screen, name, kind = 'searchIs') => ({
  ...screen,
  id: name,
  name,
  when: { kind, value: name },
});
