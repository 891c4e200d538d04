// Requests per second beside a bare server that sends the same reply, and the heap meanwhile.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import autocannon from 'autocannon';
import { ROOT } from '../tasks.js';
import { median, ratioRow } from './report.js';
import { builtService, COMMAND, search, searchCall, startServer } from './servers.js';

const DESIGN = join(ROOT, 'static/examples/contacts.json');
const SEARCH = 'ferreira';
const [ROUNDS, SECONDS, CONNECTIONS] = [5, 3, 10];

async function requestsPerSecond({ url }, expectBody) {
  const load = { url, connections: CONNECTIONS, duration: SECONDS, expectBody };
  const result = await autocannon({ ...load, ...searchCall(SEARCH) });
  if (result.errors + result.non2xx + result.mismatches > 0) throw new Error('Replies were wrong.');
  return result.requests.total / result.duration;
}

export async function service() {
  const folder = builtService(DESIGN);
  const generated = await startServer(join(folder, 'dist/main.js'));
  const reply = await search(generated.url, SEARCH, 'Ana Ferreira');
  writeFileSync(join(folder, 'reply.xml'), reply);
  const servers = {
    generated,
    run: await startServer(COMMAND, ['run', DESIGN, '--port', '0']),
    bare: await startServer(join(import.meta.dirname, 'bareServer.js'), [
      join(folder, 'reply.xml'),
    ]),
  };

  for (const server of Object.values(servers)) await requestsPerSecond(server, reply);
  const warmHeap = await generated.heapMegabytes();
  const rates = { generated: [], run: [], bare: [] };
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, server] of Object.entries(servers)) {
      rates[name].push(await requestsPerSecond(server, reply));
    }
  }
  const lastHeap = await generated.heapMegabytes();
  for (const server of Object.values(servers)) server.stop();

  const bare = median(rates.bare);
  return [
    ratioRow('generated service, against node:http', median(rates.generated), bare, 0.25, 'req/s'),
    ratioRow('run, against node:http', median(rates.run), bare, '', 'req/s'),
    ratioRow("the service's heap after the load, against before", lastHeap, warmHeap, 1, 'MB'),
  ];
}
