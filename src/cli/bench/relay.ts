// Lets the app's own page, and nobody else, query the one service that the command line names.
import { readFile } from 'node:fs/promises';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { z } from 'zod';
import { RELAY_PATH } from '../../protocol/wire/relay.ts';
import { liveReplier } from './liveReplies.ts';
import type { Service } from './serviceFlags.ts';

const MAX_REQUEST_BYTES = 1024 * 1024;

// The page can say what to ask, but not where, nor with which headers.
const querySchema = z.strictObject({
  search: z.string(),
  action: z.string().optional(),
  form: z.record(z.string(), z.string()),
  startAt: z.int().min(1).optional(),
  count: z.int().min(0).optional(),
  requeryContext: z.string().optional(),
});

/** Adds the relay to `files`, which serves the app from `folder`. */
export function withRelay(
  service: Service,
  folder: string,
  files: RequestListener,
): RequestListener {
  const ask = liveReplier(service);

  async function relay(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { host, origin, 'content-length': length } = request.headers;
    if (!isOwnHost(request) || origin !== `http://${host}`) {
      return refuse(response, 403, "The relay answers only the designer's own page.");
    }
    if (request.method !== 'POST') return refuse(response, 405, 'The relay takes only POST.');
    if (!(Number(length) <= MAX_REQUEST_BYTES)) {
      return refuse(response, 413, 'A query must state its length, of at most 1 MB.');
    }
    const { data: query } = querySchema.safeParse(await json(request).catch(() => undefined));
    if (!query) return refuse(response, 400, 'That is not a query.');
    send(response, 200, 'application/json', JSON.stringify(await ask(query)));
  }

  /** The mark tells the page of the relay, so that without one it need not ask. */
  async function markedPage(response: ServerResponse): Promise<void> {
    const page = await readFile(join(folder, 'index.html'), 'utf8');
    const mark = `data-live-service="${encodeURIComponent(service.client.address)}"`;
    // The service worker lets a page with this header past its cache.
    response.setHeader('Designer-Relay', 'on');
    // In a frame, another site could get the user to work the page unawares.
    response.setHeader('X-Frame-Options', 'DENY');
    send(response, 200, 'text/html', page.replace('<html', `<html ${mark}`));
  }

  return (request, response) => {
    const [path] = (request.url ?? '').split('?');
    const fail = (error: unknown): void => refuse(response, 500, `The relay failed. ${error}`);
    if (path === `/${RELAY_PATH}`) relay(request, response).catch(fail);
    // Never /index.html, which is the copy that the service worker keeps.
    else if (path === '/' && isOwnHost(request)) markedPage(response).catch(fail);
    else files(request, response);
  };
}

/** Another site can point its own name at this computer, and its pages would then be same-origin. */
function isOwnHost({ headers, socket }: IncomingMessage): boolean {
  const port = socket.localPort === 80 ? '' : `:${socket.localPort}`;
  return [`127.0.0.1${port}`, `localhost${port}`].includes(headers.host ?? '');
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  send(response, status, 'text/plain', reason);
}

function send(response: ServerResponse, status: number, type: string, body: string): void {
  const headers = { 'Content-Type': `${type}; charset=utf-8`, 'Cache-Control': 'no-store' };
  response.writeHead(status, headers).end(body);
}
