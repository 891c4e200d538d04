// npm runs this when it packs the project, or installs it from git.
import { existsSync } from 'node:fs';
import { buildIfStale, install } from './tasks.js';

if (!existsSync(new URL('../node_modules/vite', import.meta.url))) install();
buildIfStale();
