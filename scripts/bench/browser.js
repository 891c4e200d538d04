import { chromium } from '@playwright/test';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { BROWSER_FLAGS, ensureChromium } from '../chromium.js';
import { ROOT } from '../tasks.js';
import { designJson } from './designs.js';
import { probe } from './probe.js';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};
const FOLDERS = { app: join(ROOT, 'dist/app'), plain: join(import.meta.dirname, 'plain') };
const WARM_UP_KEYS = 3;

export const APP = {
  name: 'app',
  items: '[data-panes] [data-field]',
  ready: 'main:has([data-kind]):has([role=treeitem]):has(#inspector *)',
  box: '#inspector textarea',
};
export const PLAIN = { name: 'plain', items: 'main > *', ready: 'input', box: 'input' };

const files = new Map();
for (const [name, folder] of Object.entries(FOLDERS)) {
  for (const path of readdirSync(folder, { recursive: true })) {
    const file = join(folder, path);
    if (statSync(file).isFile())
      files.set(`/${name}/${path.replaceAll('\\', '/')}`, gzipSync(readFileSync(file)));
  }
}
const server = createServer((request, response) => {
  const [path] = request.url.split('?');
  if (!files.has(path)) return response.writeHead(404).end();
  const headers = {
    'Content-Type': TYPES[extname(path)] ?? 'text/plain',
    'Content-Encoding': 'gzip',
    'Cache-Control': 'no-store',
  };
  response.writeHead(200, headers).end(files.get(path));
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const browser = await chromium.launch({
  executablePath: await ensureChromium(),
  args: BROWSER_FLAGS,
});

export async function close() {
  await browser.close();
  server.close();
}

const PAGE_OPTIONS = { viewport: { width: 1440, height: 900 } };

/** Its pages share their storage. With no service worker, they still fetch every file. */
export function newProfile() {
  return browser.newContext({ ...PAGE_OPTIONS, serviceWorkers: 'block' });
}

/** Loads a page with a cold cache. `shown` replaces the design and the element to wait for. */
export async function load(target, count, shown = {}, profile = undefined) {
  const page = await (profile ? profile.newPage() : browser.newPage(PAGE_OPTIONS));
  // Closing the last page and opening this one keep the browser busy for a while.
  await page.waitForTimeout(700);
  const file = target === APP ? designJson(count) : undefined;
  await page.addInitScript(probe, {
    ...target,
    file,
    last: [count - 1, `Item ${count - 1} text`],
    ...shown,
  });
  await page.goto(
    `http://127.0.0.1:${server.address().port}/${target.name}/index.html?elements=${count}`,
    { waitUntil: 'commit' },
  );
  const milliseconds = await page.evaluate(() => window.bench.loaded);
  await page.evaluate(() => window.bench.quiet(500));
  return { page, milliseconds };
}

export async function timeKey(page, key, index, text) {
  await page.evaluate((expected) => window.bench.expect(...expected), [index, text]);
  await page.keyboard.press(key);
  return page.evaluate(() => window.bench.keyToPaint);
}

/** Loads a page and puts the caret at the end of its second element's text. */
async function readyToType(target, count, shown) {
  const { page } = await load(target, count, shown);
  await page.locator(target.items).nth(1).click();
  await page.locator(target.box).first().click();
  await page.keyboard.press('Control+End');
  await page.evaluate(() => window.bench.quiet(1500));
  return page;
}

/** The pages take turns, so that a slow spell of the machine meets them all. Gives each one's times. */
async function typeInTurn(pages, keys, pause) {
  const times = pages.map(() => []);
  let text = 'Item 1 text';
  for (let index = 0; index < keys + WARM_UP_KEYS; index++) {
    const key = 'abcdefghij'[index % 10];
    text += key;
    for (const [turn, page] of pages.entries()) {
      times[turn].push(await timeKey(page, key, 1, text));
      await pause(page, index);
    }
  }
  for (const page of pages) await page.close();
  return times.map((each) => each.slice(WARM_UP_KEYS));
}

/** Types into the second element, waiting for `pause` after each key. */
export async function typeKeys(target, count, keys, pause) {
  const [times] = await typeInTurn([await readyToType(target, count)], keys, pause);
  return times;
}

/** The same in several design files at once. */
export async function typeInDesigns(files, count, keys, pause) {
  const pages = [];
  for (const file of files) pages.push(await readyToType(APP, count, { file }));
  return typeInTurn(pages, keys, pause);
}
