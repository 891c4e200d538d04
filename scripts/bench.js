// npm run bench [-- NAME...]. The method is in docs/performance.md.
import { buildIfStale, install } from './tasks.js';

install();
buildIfStale();
await import('./size.js');
const { close } = await import('./bench/browser.js');
const { MEASURES } = await import('./bench/measures.js');

const wanted = process.argv.slice(2);
const rows = [];
for (const [name, measure] of Object.entries(MEASURES)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  console.error(`Measuring ${name}…`);
  rows.push(...(await measure()));
}
await close();
console.table(rows);
