// npm runs this after installing the project's packages, and when it packs the project.
import { existsSync } from 'node:fs';
import { buildIfStale, install, installedPlatform, recordPlatform } from './tasks.js';

if (!existsSync(new URL('../node_modules/vite', import.meta.url))) install();
if (!installedPlatform()) recordPlatform();
buildIfStale();
