// Runs Stryker on the files given, or else on those that its configuration lists.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, install, ROOT } from './tasks.js';

const FOLDER = 'tests/mutation';
const STRYKER = join(ROOT, FOLDER, 'node_modules/@stryker-mutator/core/bin/stryker.js');

install();
if (!existsSync(STRYKER)) {
  const flags = '--include=dev --ignore-scripts --no-audit --no-fund';
  if (!attempt(`npm ci --prefix ${FOLDER} ${flags}`)) process.exit(1);
}

const files = process.argv.slice(2).map((file) => file.replaceAll('\\', '/'));
const chosen = files.length > 0 ? ['--mutate', files.join(',')] : [];
const args = [STRYKER, 'run', `${FOLDER}/stryker.config.json`, ...chosen];
const { status } = spawnSync(process.execPath, args, { cwd: ROOT, stdio: 'inherit' });
process.exit(status ?? 1);
