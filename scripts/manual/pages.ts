// The manual as web pages, so that the app's help links work on any host, and offline.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { Marked, type Token } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';

interface Page {
  title: string;
  /** The Markdown file, from the project's root. */
  source: string;
  fileName: string;
}

const POLICY = "default-src 'none'; style-src 'self'; img-src 'self'; base-uri 'none'";
const STYLE_SHEET = 'scripts/manual/manual.css';
const README_TABLE_ROW = /^\| \[(?<title>[^\]]+)\]\((?<source>[^)]+\.md)\)/gm;

/** Files of a generated project, which the manual links to. */
const PROJECT_PAGES: Page[] = [
  {
    title: 'A generated service',
    source: 'src/codegen/service/template/README.md',
    fileName: 'service-project.html',
  },
  {
    title: 'Its database',
    source: 'src/codegen/service/sql/README.md',
    fileName: 'service-database.html',
  },
];

/** The README's table is the one list of pages, and gives their order. */
function listedPages(): Page[] {
  const rows = readFileSync('README.md', 'utf8').matchAll(README_TABLE_ROW);
  return Array.from(rows, ([, title = '', source = '']) => {
    return { title, source, fileName: `${posix.basename(source, '.md').toLowerCase()}.html` };
  });
}

/** Where a link of the Markdown leads in the built app. */
function builtAddress(href: string, from: Page, pages: Page[]): string {
  if (href.startsWith('#') || URL.canParse(href)) return href;
  const [path = '', anchor] = href.split('#');
  const source = posix.join(posix.dirname(from.source), path);
  if (source.startsWith('static/')) return source.replace('static/', '../');
  const page = pages.find((each) => each.source === source);
  if (!page) throw new Error(`${from.source} links to ${source}, which is not in the manual.`);
  return anchor ? `${page.fileName}#${anchor}` : page.fileName;
}

function contentOf(page: Page, pages: Page[]): string {
  const walkTokens = (token: Token): void => {
    if (token.type === 'link') token.href = builtAddress(token.href, page, pages);
  };
  const marked = new Marked(gfmHeadingId(), { walkTokens });
  const html = marked.parse(readFileSync(page.source, 'utf8'), { async: false });
  // These scroll sideways in a narrow window, so the keyboard must reach them.
  return html.replace(/<(pre|table)>/g, '<$1 tabindex="0">');
}

function htmlOf(page: Page, listed: Page[], content: string): string {
  const links = listed.map(({ title, fileName }) => {
    const current = fileName === page.fileName ? ' aria-current="page"' : '';
    return `<a href="${fileName}"${current}>${title}</a>`;
  });
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${page.title} · Research Pane Designer</title>
<link rel="icon" href="../icon.svg">
<link rel="stylesheet" href="manual.css">
<main>
${content}</main>
<nav aria-label="Manual">
<a class="product" href="../"><img src="../icon.svg" alt="" width="22" height="22">Research Pane Designer</a>
${links.join('\n')}
</nav>
</html>
`;
}

/** The text of each file, by its path in the built app. */
export function manualFiles(): Map<string, string> {
  const listed = listedPages();
  const pages = [...listed, ...PROJECT_PAGES];
  const files = new Map([['manual/manual.css', readFileSync(STYLE_SHEET, 'utf8')]]);
  for (const page of pages) {
    files.set(`manual/${page.fileName}`, htmlOf(page, listed, contentOf(page, pages)));
  }
  return files;
}
