// npm run bench [-- NAME...]. The method is in docs/performance.md.
import { buildIfStale, install } from './tasks.js';

install();
buildIfStale();
await import('./size.js');
const { close } = await import('./bench/browser.js');
const measures = {};
for (const group of ['loading', 'editing', 'scaling', 'service', 'database']) {
  Object.assign(measures, await import(`./bench/${group}.js`));
}

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !Object.hasOwn(measures, name));
if (unknown) {
  console.error(`There is no measure "${unknown}". They are ${Object.keys(measures).join(', ')}.`);
  await close();
  process.exit(2);
}
const rows = [];
for (const name of wanted.length > 0 ? wanted : Object.keys(measures)) {
  console.error(`Measuring ${name}…`);
  rows.push(...(await measures[name]()));
}
await close();
console.table(rows);
