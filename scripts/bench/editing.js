// How long a key, a search and a pan take to show, and what undo costs.
import { APP, load, PLAIN, timeKey, typeInDesigns, typeKeys } from './browser.js';
import { boardJson, peopleJson } from './designs.js';
import { figureRow, median, percentile, ratioRow } from './report.js';

const [KEYS, BOARD_KEYS, UNDO_STEPS] = [40, 100, 1000];

async function keys(measure, count, target, pause) {
  const ours = await typeKeys(APP, count, KEYS, pause);
  const plain = await typeKeys(PLAIN, count, KEYS, pause);
  return [ratioRow(measure, percentile(ours, 0.95), percentile(plain, 0.95), target)];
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

export async function search() {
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
    ratioRow(
      'search to paint, p95, 50,000 rows against 500',
      percentile(times[50_000], 0.95),
      percentile(times[500], 0.95),
      2,
    ),
    ratioRow(
      'key to paint in a repeat, p95, 50,000 rows against 500',
      percentile(keyTimes[50_000], 0.95),
      percentile(keyTimes[500], 0.95),
      '',
    ),
  ];
}

export async function board() {
  const designs = [boardJson(40), boardJson(1)];
  const [many, one] = await typeInDesigns(designs, 38, BOARD_KEYS, untilQuiet);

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
    ratioRow('key to paint, median, 40 screens against 1', median(many), median(one), 1),
    ratioRow(
      'key to paint, p95, 40 screens against 1',
      percentile(many, 0.95),
      percentile(one, 0.95),
      1,
    ),
    figureRow('long tasks while panning over 40 screens', longTasks, 0),
  ];
}

export async function heap() {
  const { page } = await load(APP, 5000);
  await page.locator(APP.items).nth(1).click();
  const devTools = await page.context().newCDPSession(page);
  const heapBytes = async () => {
    await page.evaluate(() => window.bench.quiet(2000));
    await devTools.send('HeapProfiler.collectGarbage');
    return (await devTools.send('Runtime.getHeapUsage')).usedSize;
  };
  const before = await heapBytes();
  for (let step = 0; step < UNDO_STEPS; step++)
    await page.keyboard.press(step % 2 ? 'Alt+ArrowUp' : 'Alt+ArrowDown');
  const megabytes = ((await heapBytes()) - before) / 1e6;
  await page.close();
  return [figureRow('heap for 1,000 undo steps on 5,000 elements', megabytes, 50, 'MB')];
}

export const key1000 = () => keys('key to paint, p95, 1,000 elements', 1000, 1.5, untilQuiet);
export const key5000 = () => keys('key to paint, p95, 5,000 elements', 5000, 1.5, untilQuiet);
export const typing = () => keys('the same while typing on, 5,000 elements', 5000, '', likeATypist);
