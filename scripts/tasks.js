// These run before anything is installed, so they use only what Node has.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');
const BIN = join(ROOT, 'node_modules', '.bin');

/** Runs a command line in the project, and says whether it succeeded. */
export function attempt(commandLine, { env = {}, quiet = false } = {}) {
  const { status } = spawnSync(commandLine, {
    cwd: ROOT,
    shell: true,
    // With `quiet`, output goes to stderr and leaves stdout to the result.
    stdio: ['inherit', quiet ? 2 : 'inherit', 'inherit'],
    env: { ...process.env, PATH: `${BIN}${delimiter}${process.env.PATH}`, ...env },
  });
  return status === 0;
}

function run(commandLine, options) {
  if (!attempt(commandLine, options)) process.exit(1);
}

/** When the file, or anything in the folder, last changed; 0 if it is missing. */
function changedAt(path) {
  const full = join(ROOT, path);
  if (!existsSync(full)) return 0;
  const inside = statSync(full).isDirectory() ? readdirSync(full, { recursive: true }) : [];
  return Math.max(...['', ...inside].map((name) => statSync(join(full, name)).mtimeMs));
}

export function install() {
  if (changedAt('node_modules/.package-lock.json') >= changedAt('package-lock.json')) return;
  // The last two undo settings that an outer `npm install --global` or `npm pack` passes down.
  const flags = '--include=dev --ignore-scripts --no-audit --no-fund --no-global --no-dry-run';
  run(`npm ci ${flags}`, { quiet: true });
}

export function build() {
  // A test runner's NODE_ENV would give a development build.
  const options = { env: { NODE_ENV: 'production' }, quiet: true };
  run('vite build --logLevel warn', options);
  run('vite build --logLevel warn --mode command', options);
}

export function buildIfStale() {
  const inputs = ['src', 'static', 'package.json', 'package-lock.json', 'vite.config.ts'];
  const builtAt = Math.min(changedAt('dist/app/index.html'), changedAt('dist/cli/main.js'));
  if (builtAt < Math.max(...inputs.map(changedAt))) build();
}
