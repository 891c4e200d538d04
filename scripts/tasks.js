// These run before anything is installed, so they use only what Node has.
import './checkNode.cjs';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');
const BIN = join(ROOT, 'node_modules', '.bin');
// npm picks the build tools' native parts by Node version and platform.
const PLATFORM = `Node ${process.versions.node} on ${process.platform} ${process.arch}`;
const PLATFORM_FILE = 'node_modules/.installed-for';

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

/** The Node version and platform that the packages were installed for, if that is known. */
export function installedPlatform() {
  const path = join(ROOT, PLATFORM_FILE);
  return existsSync(path) ? readFileSync(path, 'utf8') : undefined;
}

export function recordPlatform() {
  writeFileSync(join(ROOT, PLATFORM_FILE), PLATFORM);
}

export function install() {
  const matchesLock =
    changedAt('node_modules/.package-lock.json') >= changedAt('package-lock.json');
  if (matchesLock && installedPlatform() === PLATFORM) return;
  // The last two undo settings that an outer `npm install --global` or `npm pack` passes down.
  const flags = '--include=dev --ignore-scripts --no-audit --no-fund --no-global --no-dry-run';
  run(`npm ci ${flags}`, { quiet: true });
  recordPlatform();
}

export function build() {
  // A test runner's NODE_ENV would give a development build.
  const options = { env: { NODE_ENV: 'production' }, quiet: true };
  run('vite build --logLevel warn', options);
  run('vite build --logLevel warn --mode command', options);
  run('vite build --logLevel warn --mode library', options);
  run('node scripts/libraryTypes.js', options);
}

export function buildIfStale() {
  const settings = ['package.json', 'package-lock.json', 'vite.config.ts', PLATFORM_FILE];
  const manual = ['docs', 'README.md', 'CHANGELOG.md', 'CONTRIBUTING.md', 'scripts/manual'];
  const inputs = ['src', 'static', 'scripts/serverRendering.ts', ...manual, ...settings];
  const outputs = ['dist/app/index.html', 'dist/cli/main.js', 'dist/library/types'];
  const builtAt = Math.min(...outputs.map(changedAt));
  if (builtAt < Math.max(...inputs.map(changedAt))) build();
}
