import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Query } from '../../../protocol/wire/query.ts';
import { chooseScreen } from '../../../service/answer/chooseScreen.ts';
import type { Service } from '../../../service/answer/service.ts';
import { fittedReply } from '../../../service/answer/sharePointReply.ts';
import { refuseOtherSearchTypes } from '../../../service/answer/sharePointRows.ts';
import {
  serviceHandler,
  type Handler,
  type HandlerOptions,
} from '../../../service/http/handler.ts';
import { pageOf, write, type ServiceDefinition } from './screen.ts';

// Relative to this file as it is compiled, in dist/lib.
const IMAGES = new URL('../../images/', import.meta.url);

/** To mount in a server of your own, at any path. */
export function createHandler(definition: ServiceDefinition, options?: HandlerOptions): Handler {
  const { settings, target = 'office', images = [] } = definition;
  const service: Service = {
    settings,
    target,
    answer: (query) => answer(definition, query),
    // Only a listed name reaches the disk, so no request can ask for another file.
    image: async (name) => (images.includes(name) ? readImage(name) : undefined),
  };
  return serviceHandler(service, { publicUrl: process.env.PUBLIC_URL, ...options });
}

/** Listens on HOST and PORT: by default on port 8080 of this machine only. */
export function startService(definition: ServiceDefinition): void {
  const host = process.env.HOST || '127.0.0.1';
  const port = Number(process.env.PORT || 8080);
  const server = createServer(createHandler(definition));
  server.on('error', (error) => {
    console.error(`Cannot listen on ${host}:${port}: ${error.message}`);
    process.exitCode = 1;
  });
  server.listen(port, host, () => {
    const name = host.includes(':') ? `[${host}]` : host;
    console.log(`Listening on http://${name}:${(server.address() as AddressInfo).port}/`);
  });
}

async function answer(definition: ServiceDefinition, query: Query): Promise<string | undefined> {
  const { screens, target, filledLists = [] } = definition;
  if (target === 'sharepoint') refuseOtherSearchTypes(query);
  const chosen = await chooseScreen(query, { screens, filledLists, findPage: pageOf });
  if (!chosen) return undefined;
  const { screen, request, page } = chosen;
  const xml = await write(screen, request, page);
  return target === 'sharepoint' ? fittedReply(xml, query, { isPaged: !!screen.rows }) : xml;
}

async function readImage(name: string): Promise<Uint8Array | undefined> {
  try {
    return await readFile(new URL(name, IMAGES));
  } catch (error) {
    console.error(error);
    return undefined;
  }
}
