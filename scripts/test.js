import { ensureChromium } from './chromium.js';
import { attempt, buildIfStale, install } from './tasks.js';

install();
buildIfStale();
const env = { CHROMIUM: await ensureChromium() };
const outcomes = ['test:unit', 'test:browser'].map((name) => attempt(`npm run ${name}`, { env }));
process.exitCode = outcomes.every(Boolean) ? 0 : 1;
