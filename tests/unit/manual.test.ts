import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { elementHelp, HELP } from '../../src/editor/words/help.ts';
import { DEFINITIONS, UNKNOWN } from '../../src/protocol/vocabulary/index.ts';

const MANUAL = 'dist/app/manual';
const pages = readdirSync(MANUAL).filter((name) => name.endsWith('.html'));
const htmlOf = (page) => readFileSync(`${MANUAL}/${page}`, 'utf8');

function leadsSomewhere(address) {
  const [page, anchor] = address.split('#');
  if (!existsSync(`${MANUAL}/${page}`)) return false;
  return !anchor || htmlOf(page).includes(` id="${anchor}"`);
}

it('has every page of docs/', () => {
  const sources = readdirSync('docs').filter((name) => name.endsWith('.md'));
  expect(pages).toEqual(expect.arrayContaining(sources.map((name) => name.replace(/md$/, 'html'))));
});

it('has the page and heading of every help link in the app', () => {
  const links = [...Object.values(HELP), ...[...DEFINITIONS, UNKNOWN].map(elementHelp)];
  expect(links).toContain('elements.html#formhyperlink');
  expect(links.filter((link) => !leadsSomewhere(link))).toEqual([]);
});

it.each(pages)('%s has no broken link', (page) => {
  const links = Array.from(htmlOf(page).matchAll(/ href="([^"]+)"/g), ([, href]) => href)
    .filter((href) => !URL.canParse(href))
    .map((href) => (href.startsWith('#') ? page + href : href));
  expect(links).toContain('tutorial.html');
  expect(links.filter((link) => !leadsSomewhere(link))).toEqual([]);
});

// Markdown passes a tag outside backticks on as HTML, and the reader would not see it.
it.each(pages)('%s has no XML name that turned into a tag', (page) => {
  expect(htmlOf(page).match(/<[A-Z]\w*/g)).toBeNull();
});
