import { join } from 'node:path';
import { runnerImport } from 'vite';
import { ROOT } from '../tasks.js';
import { APP, load, PLAIN, timeKey, typeKeys } from './browser.js';
import { boardJson, fragmentXml, peopleJson } from './designs.js';

const [LOADS, KEYS, UNDO_STEPS] = [11, 40, 1000];

/** By nearest rank. */
const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
const median = (values) => percentile(values, 0.5);

const row = (measure, ours, base, target) => ({
  measure,
  'ours (ms)': Math.round(ours),
  'base (ms)': Math.round(base),
  ratio: Number((ours / base).toFixed(1)),
  target,
});

async function loads(measure, count, target, shown) {
  const times = { app: [], plain: [] };
  for (let run = 0; run < LOADS; run++) {
    for (const each of [APP, PLAIN]) {
      const { page, milliseconds } = await load(each, count, each === APP ? shown : {});
      times[each.name].push(milliseconds);
      await page.close();
    }
  }
  return [row(measure, median(times.app), median(times.plain), target)];
}

async function keys(measure, count, target, pause) {
  const ours = await typeKeys(APP, count, KEYS, pause);
  const plain = await typeKeys(PLAIN, count, KEYS, pause);
  return [row(measure, percentile(ours, 0.95), percentile(plain, 0.95), target)];
}

const untilQuiet = (page) => page.evaluate(() => window.bench.quiet(350));
// Uneven gaps from 60 to 480 ms, so that keys land in the middle of XML, checks and autosave.
const likeATypist = (page, index) => page.waitForTimeout(60 + ((index * 3) % 8) * 60);

async function typeInRepeat(page) {
  await page.locator('.pane .title').first().click();
  await page.getByLabel('Text', { exact: true }).press('End');
  await page.evaluate(() => window.bench.quiet(1500));
  const times = [];
  for (let index = 0; index < KEYS; index++) {
    times.push(await timeKey(page, 'x', 0, `Person 0 name${'x'.repeat(index + 1)}`));
    await likeATypist(page, index);
  }
  return times;
}

async function search() {
  const times = {};
  const keyTimes = {};
  for (const rowCount of [50_000, 500]) {
    const { page } = await load(APP, 0, {
      file: peopleJson(rowCount),
      items: '.pane .title',
      last: [0, 'Person 0 name'],
    });
    keyTimes[rowCount] = await typeInRepeat(page);
    await page.getByRole('button', { name: 'Try it' }).click();
    await page.evaluate(() => window.bench.quiet(1500));
    times[rowCount] = [];
    for (let person = 400; person < 420; person++) {
      await page.getByLabel('Search for:').fill(`Person ${person} `);
      times[rowCount].push(await timeKey(page, 'Enter', 0, `Person ${person} name`));
      await untilQuiet(page);
    }
    await page.close();
  }
  return [
    row(
      'search to paint, p95, 50,000 rows against 500',
      percentile(times[50_000], 0.95),
      percentile(times[500], 0.95),
      2,
    ),
    row(
      'key to paint in a repeat, p95, 50,000 rows against 500',
      percentile(keyTimes[50_000], 0.95),
      percentile(keyTimes[500], 0.95),
      '',
    ),
  ];
}

async function board() {
  const typeOn = (screenCount) =>
    typeKeys(APP, 38, KEYS, untilQuiet, { file: boardJson(screenCount) });
  const [many, one] = [await typeOn(40), await typeOn(1)];

  const { page } = await load(APP, 38, { file: boardJson(40) });
  await page.locator('.pane').nth(39).waitFor({ state: 'attached' });
  await page.getByRole('region', { name: 'Preview' }).hover();
  await page.evaluate(() => window.bench.quiet(1500));
  const before = await page.evaluate(() => window.bench.longTasks);
  for (let step = 0; step < 200; step++) await page.mouse.wheel(step % 100 < 50 ? 50 : -50, 12);
  await untilQuiet(page);
  const longTasks = (await page.evaluate(() => window.bench.longTasks)) - before;
  await page.close();
  return [
    row(
      'key to paint, p95, 40 screens against 1',
      percentile(many, 0.95),
      percentile(one, 0.95),
      1,
    ),
    { measure: `long tasks while panning over 40 screens: ${longTasks}`, target: 0 },
  ];
}

async function undoHeap() {
  const { page } = await load(APP, 5000);
  await page.locator(APP.items).nth(1).click();
  const devTools = await page.context().newCDPSession(page);
  const heap = async () => {
    await page.evaluate(() => window.bench.quiet(2000));
    await devTools.send('HeapProfiler.collectGarbage');
    return (await devTools.send('Runtime.getHeapUsage')).usedSize;
  };
  const before = await heap();
  for (let step = 0; step < UNDO_STEPS; step++)
    await page.keyboard.press(step % 2 ? 'Alt+ArrowUp' : 'Alt+ArrowDown');
  const megabytes = ((await heap()) - before) / 1e6;
  await page.close();
  return [
    {
      measure: `heap for 1,000 undo steps on 5,000 elements: ${megabytes.toFixed(1)} MB`,
      target: '50 MB',
    },
  ];
}

async function scaling() {
  const { module: work } = await runnerImport(join(ROOT, 'scripts/bench/work.ts'), {
    configFile: false,
  });
  const [small, large] = [5000, 50_000].map((count) => {
    const xml = fragmentXml(count);
    const other = work.openDesign(xml.replaceAll('00 text', '00 words')).design;
    return { xml, design: work.openDesign(xml).design, other };
  });
  const jobs = {
    open: ({ xml }) => work.openDesign(xml),
    compare: ({ design, other }) => work.compareDesigns(design, other),
    check: ({ design }) => work.checkDesign(design),
    'export XML': ({ design }) => work.exportXml(design, design.screens[0]),
    'export TypeScript': ({ design }) => work.writerSource(design, design.screens[0]),
  };
  // The small job runs ten times in a row, so that both sides pay for their garbage.
  const time = (job, input, repeats) => {
    const start = performance.now();
    for (let run = 0; run < repeats; run++) job(input);
    return (performance.now() - start) / repeats;
  };
  return Object.entries(jobs).map(([name, job]) => {
    const runs = Array.from({ length: LOADS }, () => [time(job, large, 1), time(job, small, 10)]);
    return row(
      `${name}, 50,000 elements against 5,000`,
      median(runs.map(([ms]) => ms)),
      median(runs.map(([, ms]) => ms)),
      12,
    );
  });
}

export const MEASURES = {
  start: () => loads('cold start', 10, 3, { file: undefined, last: [0, 'People matching'] }),
  open: () => loads('open 5,000 elements', 5000, 5),
  key1000: () => keys('key to paint, p95, 1,000 elements', 1000, 2, untilQuiet),
  key5000: () => keys('key to paint, p95, 5,000 elements', 5000, 3, untilQuiet),
  typing: () => keys('the same while typing on, 5,000 elements', 5000, '', likeATypist),
  search,
  board,
  heap: undoHeap,
  scaling,
};
