import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';

export async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { origin: `http://127.0.0.1:${server.address().port}`, close };
}

/** The production build on a plain static host, under a sub-path. */
export async function serveSite(folder = 'dist/app') {
  const base = '/tools/designer/';
  const files = sirv(folder, { dev: true });
  const { origin, close } = await listen((request, response) => {
    if (!request.url.startsWith(base)) return response.writeHead(404).end();
    request.url = request.url.slice(base.length - 1);
    files(request, response);
  });
  return { url: origin + base, close };
}
