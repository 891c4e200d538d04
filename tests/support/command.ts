import { execFile, spawn, spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

export const COMMAND = resolve('dist/cli/main.js');

export function runCommand(args: string[], input?: string) {
  return spawnSync(process.execPath, [COMMAND, ...args], { encoding: 'utf8', input });
}

/** Leaves this process free to serve the command's requests. */
export function runCommandAsync(...args: string[]) {
  return new Promise<{ status: number; stdout: string; stderr: string }>((done) => {
    const child = execFile(process.execPath, [COMMAND, ...args], (_, stdout, stderr) => {
      done({ status: child.exitCode, stdout, stderr });
    });
  });
}

/** Starts a Node program that prints its address, and waits for that. */
export async function startServer(args: string[], options = {}) {
  const child = spawn(process.execPath, args, options);
  let errors = '';
  child.stderr.on('data', (data) => (errors += data));
  const url = await new Promise<string>((found, fail) => {
    child.stdout.on('data', (data) => found(/http:\S+/.exec(String(data))?.[0] ?? ''));
    child.on('exit', () => fail(new Error(errors)));
  });
  return { url, errors: () => errors, stop: () => child.kill() };
}
