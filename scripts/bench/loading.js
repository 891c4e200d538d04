// How long the app takes to become usable, and to open a large design.
import { APP, load, newProfile, PLAIN } from './browser.js';
import { figureRow, median, ratioRow } from './report.js';

const LOADS = 11;
const EXAMPLE = { file: undefined, last: [0, 'People matching'] };

async function timeOf(loading) {
  const { page, milliseconds } = await loading;
  await page.close();
  return milliseconds;
}

/** The two take turns, so that both meet the same noise. */
async function compare(measure, loadOurs, loadPlain, target) {
  const [ours, plain] = [[], []];
  for (let run = 0; run < LOADS; run++) {
    ours.push(await timeOf(loadOurs()));
    plain.push(await timeOf(loadPlain()));
  }
  return ratioRow(measure, median(ours), median(plain), target);
}

export async function start() {
  return [
    await compare(
      'first visit',
      () => load(APP, 10, EXAMPLE),
      () => load(PLAIN, 10),
      2.5,
    ),
  ];
}

/** Runs in the page. Gives the one stored design older siblings, until there are `count`. */
async function copyStoredDesign(count) {
  const settled = (request) =>
    new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const database = await settled(indexedDB.open('research-pane-designer'));
  const designs = database.transaction('designs', 'readwrite').objectStore('designs');
  const [record] = await settled(designs.getAll());
  for (let copy = 1; copy < count; copy++) {
    await settled(designs.put({ ...record, savedAt: copy }, `copy ${copy}`));
  }
  database.close();
}

async function returnVisit(designCount) {
  const profile = await newProfile();
  const visit = () => load(APP, 10, EXAMPLE, profile);
  const { page } = await visit();
  await page.getByLabel('Design name').fill('Worked on');
  await page.getByLabel('Design name').press('Enter');
  await page.waitForTimeout(2000);
  await page.evaluate(copyStoredDesign, designCount);
  await page.close();

  const measure = `return visit, ${designCount} stored`;
  const row = await compare(measure, visit, () => load(PLAIN, 10, {}, profile), 2.5);
  const last = await visit();
  if (!(await last.page.title()).startsWith('Worked on')) throw new Error('Another design opened.');
  await profile.close();
  return row;
}

export async function returning() {
  return [await returnVisit(1), await returnVisit(200)];
}

export async function open() {
  const plain = () => load(PLAIN, 5000);
  const inView = () => load(APP, 5000, { last: [40, 'Item 40 text'] });
  return [
    await compare('open 5,000 elements', inView, plain, 2.5),
    await compare('the same until the last is drawn', () => load(APP, 5000), plain),
  ];
}

export async function longest() {
  const tasks = [];
  for (let run = 0; run < 5; run++) {
    const { page } = await load(APP, 50_000, { last: [40, 'Item 40 text'] });
    // The checks, the XML and the first save follow the first frame.
    await page.evaluate(() => window.bench.quiet(5000));
    tasks.push(await page.evaluate(() => window.bench.longestTask));
    await page.close();
  }
  return [figureRow('longest task while opening 50,000 elements', median(tasks), 200, 'ms')];
}
