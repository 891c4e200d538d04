// What the page must load before the editor is usable: all that index.html names.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildIfStale, install, ROOT } from './tasks.js';

const BUDGET_BYTES = 110_000;

install();
buildIfStale();
const read = (path) => readFileSync(join(ROOT, 'dist/app', path));
const files = String(read('index.html')).match(/assets\/[^"]+\.(js|css)/g) ?? [];
const bytes = files.reduce((sum, path) => sum + gzipSync(read(path)).length, 0);

console.log(`First load: ${(bytes / 1000).toFixed(1)} kB gzipped, of ${BUDGET_BYTES / 1000} kB.`);
process.exitCode = files.length > 0 && bytes <= BUDGET_BYTES ? 0 : 1;
