// Servers on loopback that last until the end of one unit test.
import { onTestFinished } from 'vitest';
import { birdService } from './birdService.ts';
import { COMMAND, startServer } from './command.ts';
import { listen } from './site.ts';

export async function birds(faults?) {
  const service = await birdService(faults);
  onTestFinished(service.close);
  return service;
}

export async function serverWith(handler) {
  const { origin, close } = await listen(handler);
  onTestFinished(close);
  return `${origin}/`;
}

export const answering = (status, body, headers = {}) =>
  serverWith((request, response) => {
    response.writeHead(status, { 'Content-Type': 'text/xml', ...headers }).end(body);
  });

/** A second server, which lists what it is asked. */
export async function otherHost() {
  const requests = [];
  const url = await serverWith((request, response) => {
    requests.push(request.url);
    response.end();
  });
  return { url, requests };
}

/** The address of a server that has just closed. */
export async function closedAddress() {
  const { origin, close } = await listen(() => undefined);
  close();
  return `${origin}/`;
}

export async function commandServer(...args) {
  const server = await startServer([COMMAND, ...args, '--port', '0']);
  onTestFinished(() => void server.stop());
  return server;
}

export const withQueryPath = (url) => (xml) => xml.replace(/(?<=<QueryPath>)[^<]*/, url);
