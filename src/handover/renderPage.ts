// In the app this file is bundled by itself (scripts/serverRendering.ts), so it shares no state,
// such as the keys of nodes, with its callers.
import { render } from 'svelte/server';
import theme from '../editor/styles/theme.css?raw';
import menuStyles from '../pane/menu/menu.css?raw';
import paneStyles from '../pane/pane.css?raw';
import textStyles from '../pane/text.css?raw';
import { keyOf } from '../protocol/packet/identity.ts';
import pageStyles from './page.css?raw';
import Page from './Page.svelte';
import type { PageContent } from './pageContent.ts';

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";
const BLANK_IMAGE = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';

// Svelte escapes every < in text, and every " in an attribute, so these match only its own markup.
const COMMENT = /<!--.*?-->/g;
const START_TAG = /<[a-z][^"<>]*(?:"[^"]*"[^"<>]*)*>/g;
const KEY = / data-key="(\d+)"/;
const EVENT_HANDLER = / on(?:error|load)="this\.__e=event"/g;

/** One HTML file that has no script and makes no request. */
export function renderPage(content: PageContent): string {
  // The styles hold each image once, however many rows show it.
  const imageStyles = content.images.map(({ dataUrl }, index) => {
    return `img[src$='#${index}'] { content: url('${dataUrl}'); }`;
  });
  const findImage = (source: string): string | undefined => {
    const index = content.images.findIndex(({ path }) => path === source);
    return index < 0 ? undefined : `${BLANK_IMAGE}#${index}`;
  };
  const { head, body } = render(Page, { props: { content, findImage } });
  const styles = [theme, paneStyles, textStyles, menuStyles, pageStyles, ...imageStyles];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
${head.replace(COMMENT, '')}
<style>
${styles.join('\n')}
</style>
</head>
<body>
${withPins(body.replace(COMMENT, ''), content)}
</body>
</html>
`;
}

/** Pins each note to the first copy of its element, and drops what only a running app needs. */
function withPins(html: string, { screens }: PageContent): string {
  const pins = new Map<number, number>();
  for (const { drawn, number } of screens.flatMap(({ notes }) => notes)) {
    if (drawn) pins.set(keyOf(drawn.node), number);
  }
  return html.replace(START_TAG, (tag) => {
    const key = Number(KEY.exec(tag)?.[1]);
    const number = pins.get(key);
    pins.delete(key);
    const pin = number === undefined ? '' : `<span class="pin">${number}</span>`;
    return tag.replace(KEY, '').replace(EVENT_HANDLER, '') + pin;
  });
}
