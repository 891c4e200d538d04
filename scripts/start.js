import { buildIfStale, install } from './tasks.js';

install();
buildIfStale();
await import('../dist/cli/main.js');
