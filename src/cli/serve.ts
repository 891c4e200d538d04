import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import sirv from 'sirv';
import { Refusal, systemCause } from './support/messages.ts';
import { portNumber } from './support/options.ts';

const HOST = '127.0.0.1';
// Browsers keep designs per address, so the default stays the same from run to run.
const DEFAULT_PORT = 4780;

/** What the program does when it is given no command. */
export function addServeAction(program: Command): void {
  program
    .option('--port <number>', 'the port to serve on; 0 picks a free one', portNumber)
    .action(async ({ port }: { port?: number }) => {
      if (program.args[0]) program.error(`error: unknown command '${program.args[0]}'`);
      await serve(port);
    });
}

async function serve(port: number | undefined): Promise<void> {
  const folder = fileURLToPath(new URL(/* @vite-ignore */ '../app', import.meta.url));
  const server = createServer(sirv(folder, { dev: true, etag: true }));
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
}
