import { once } from 'node:events';
import { watchFile } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Command } from 'commander';
import { checkDesign } from '../checks/checkDesign.ts';
import { designService } from '../service/designService.ts';
import { serviceHandler, type Handler } from '../service/http/handler.ts';
import { Refusal, refuseWrongSettings, report, systemCause } from './support/messages.ts';
import { openFile } from './support/openFile.ts';
import { FILE_HELP, portNumber } from './support/options.ts';

interface RunOptions {
  port: number;
  host: string;
}

const POLL_INTERVAL_MS = 200;

export function addRunCommand(program: Command): void {
  program
    .command('run')
    .description('answer as a research service from a design, and follow changes to its file')
    .argument('<design>', FILE_HELP)
    .option('--port <number>', 'the port to listen on; 0 picks a free one', portNumber, 8080)
    .option('--host <host>', 'the interface to listen on; 0.0.0.0 lets others connect', '127.0.0.1')
    .allowExcessArguments(false)
    .action(run);
}

async function run(file: string, { port, host }: RunOptions): Promise<void> {
  if (host.trim() === '') throw new Refusal('--host needs a name or an address.');
  let handler: Handler | undefined;
  let loading = Promise.resolve();
  const reload = async (): Promise<void> => {
    try {
      handler = await handlerFor(file);
      console.error(`Loaded ${file} again.`);
    } catch (error) {
      console.error(error instanceof Refusal ? error.message : error);
      console.error('The last good design still answers.');
    }
  };
  // Polling sees a file that an editor replaces, or that lies on a network share.
  if (file !== '-') {
    watchFile(file, { interval: POLL_INTERVAL_MS, persistent: false }, () => {
      if (handler) loading = loading.then(reload);
    });
  }
  handler = await handlerFor(file);

  const server = createServer((request, response) => handler?.(request, response));
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new Refusal(`Cannot listen on ${host}:${port}: ${systemCause(error)}`);
  }
  const name = host.includes(':') ? `[${host}]` : host;
  console.log(`http://${name}:${(server.address() as AddressInfo).port}/`);
}

async function handlerFor(file: string): Promise<Handler> {
  const { design, repairs } = await openFile(file);
  refuseWrongSettings(design);
  const errors = checkDesign(design).filter(({ severity }) => severity === 'error');
  report(file, [...repairs, ...errors]);
  return serviceHandler(designService(design), { publicUrl: process.env.PUBLIC_URL });
}
