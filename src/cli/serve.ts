import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { Option, type Command } from 'commander';
import sirv from 'sirv';
import { withRelay } from './bench/relay.ts';
import {
  addServiceFlags,
  isAddress,
  refuseServiceFlags,
  serviceAt,
  type Service,
  type ServiceFlags,
} from './bench/serviceFlags.ts';
import { Refusal, systemCause } from './support/messages.ts';
import { portNumber, TARGETS } from './support/options.ts';

const HOST = '127.0.0.1';
// Browsers keep designs per address, so the default stays the same from run to run.
const DEFAULT_PORT = 4780;

interface ServeOptions extends ServiceFlags {
  port?: number;
  service?: string;
}

/** What the program does when it is given no command. */
export function addServeAction(program: Command): void {
  program
    .option('--port <number>', 'the port to serve on; 0 picks a free one', portNumber)
    .option('--service <url>', 'add a Live switch to Try it, which queries this service')
    .addOption(new Option('--target <target>', "that service's dialect").choices(TARGETS));
  addServiceFlags(program).action(async (options: ServeOptions) => {
    const [stray] = program.args;
    if (stray && isAddress(stray)) program.error('error: a URL needs query, check or --service');
    if (stray) program.error(`error: unknown command '${stray}'`);
    const { port, service } = options;
    if (service === undefined) {
      refuseServiceFlags(options, ['header', 'timeout', 'target'], '--service');
    }
    await serve(port, service === undefined ? undefined : serviceAt(service, options));
  });
}

function appFiles(service: Service | undefined): RequestListener {
  const folder = fileURLToPath(new URL(/* @vite-ignore */ '../app', import.meta.url));
  const files = sirv(folder, {
    dev: true,
    etag: true,
    // It tells the service worker that on another day this address may have a relay.
    setHeaders: (response) => response.setHeader('Designer-Relay', 'off'),
  });
  return service ? withRelay(service, folder, files) : files;
}

async function serve(port: number | undefined, service: Service | undefined): Promise<void> {
  const server = createServer(appFiles(service));
  const listen = async (on: number): Promise<void> => {
    await once(server.listen(on, HOST), 'listening');
  };

  try {
    await listen(port ?? DEFAULT_PORT);
  } catch (error) {
    if (port !== undefined)
      throw new Refusal(`Cannot serve on port ${port}: ${systemCause(error)}`);
    console.error(`Port ${DEFAULT_PORT} is in use. Designs saved under that address stay there.`);
    await listen(0);
  }
  console.log(`http://${HOST}:${(server.address() as AddressInfo).port}/`);
  if (service) console.error(`The Live switch in Try it queries ${service.client.address}`);
}
