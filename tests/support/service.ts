import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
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

/** Compiles and starts the service, and returns a function that asks it. */
export async function serve(design, provider?: string) {
  const folder = scratchFolder();
  for (const [path, text] of serviceFiles(design)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  if (provider) copyFileSync(provider, join(folder, 'src/provider.ts'));
  const compiler = resolve('node_modules/typescript/bin/tsc');
  execFileSync(process.execPath, [compiler], { cwd: folder, stdio: 'inherit' });
  const server = await startServer([join(folder, 'dist/main.js')], { env: { PORT: '0' } });
  running.push(server);
  return async (query) => {
    const packet = escaped(serializeXml(queryPacket(query)));
    const body = envelope(
      `<Query xmlns="urn:Microsoft.Search"><queryXml>${packet}</queryXml></Query>`,
    );
    const response = await fetch(server.url, { method: 'POST', body });
    return factsOf(await response.text(), { exact: true }).find((fact) => fact.startsWith('<?xml'));
  };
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
