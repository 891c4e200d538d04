import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { serveSite } from './site.ts';
import { content, packet, shapeOf } from './xml.ts';

/** The app as a user sees it: by roles and names. */
export class App {
  page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  get preview() {
    return this.page.getByRole('region', { name: 'Preview' });
  }
  get inspector() {
    return this.page.getByRole('region', { name: 'Inspector' });
  }
  get selectedRows() {
    return this.page.getByRole('treeitem', { selected: true });
  }
  get xmlPanel() {
    return this.page.getByRole('textbox', { name: 'XML', exact: true });
  }

  button = (name: string | RegExp) => this.page.getByRole('button', { name, exact: true });
  field = (name: string) => this.page.getByLabel(name, { exact: true });
  row = (name: string) => this.page.getByRole('treeitem', { name }).first();
  text = (text: string) => this.preview.getByText(text, { exact: true });
  add = (label: string) => this.button(new RegExp(`^Add ${label}( \\(|$)`)).click();
  type = (text: string) => this.page.keyboard.type(text);
  clipboard = () => this.page.evaluate(() => navigator.clipboard.readText());
  saved = () => expect(this.page.getByTestId('save-status')).toHaveText('Saved');

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Types into the command palette, once that has loaded. Enter then runs the first match. */
  async findCommand(text: string) {
    await this.press('Control+k');
    await expect(this.page.getByRole('dialog').getByRole('combobox')).toBeFocused();
    await this.type(text);
  }

  async visit(url: string) {
    await this.page.goto(url);
    await expect(this.preview).toBeVisible();
    return this;
  }

  /** The code panel is closed at first. */
  showCode = (tab: 'XML' | 'TypeScript' | 'Problems' = 'XML') =>
    this.page.getByRole('tab', { name: tab }).click();

  /** Selects a part of the envelope, which the outline leaves out at first. */
  async selectInEnvelope(name: string) {
    if (!(await this.row('Packet').isVisible())) await this.button('Envelope').click();
    await this.row(name).click();
  }

  async blank() {
    await this.button('New blank design').click();
    await expect(this.field('Design name')).toHaveValue('Untitled design');
  }

  async example(name: string) {
    await this.button('Designs').click();
    await this.page
      .getByRole('list', { name: 'Examples' })
      .getByText(name, { exact: true })
      .click();
    await expect(this.page.getByRole('dialog')).toBeHidden();
  }

  choose(name: string, text: string | Buffer, input = 'File to open') {
    return this.field(input).setInputFiles({
      name,
      mimeType: 'text/plain',
      buffer: Buffer.from(text),
    });
  }

  async drop(name: string, text: string) {
    const dataTransfer = await this.page.evaluateHandle(
      ([fileName, contents]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([contents], fileName));
        return transfer;
      },
      [name, text],
    );
    await this.page.dispatchEvent('body', 'drop', { dataTransfer });
  }

  async open(xml: string | Buffer, name = 'sample') {
    await this.choose(`${name}.xml`, xml);
    await expect(this.field('Design name')).toHaveValue(name);
  }

  openBlocks = (blocks: string) => this.open(packet(content(blocks)));

  /** Puts it on the system clipboard untouched, as another program would, and presses Ctrl+V. */
  async paste(text: string, html?: string) {
    await this.page.evaluate(
      ([plain, rich]) => {
        const fill = (event) => {
          event.clipboardData.setData('text/plain', plain);
          if (rich) event.clipboardData.setData('text/html', rich);
          event.preventDefault();
          event.stopImmediatePropagation();
        };
        addEventListener('copy', fill, { capture: true, once: true });
        document.execCommand('copy');
      },
      [text, html],
    );
    await this.press('Control+v');
  }

  async downloadBy(action: () => Promise<unknown>) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), action()]);
    const bytes = readFileSync(await download.path());
    return { name: download.suggestedFilename(), bytes, text: String(bytes) };
  }

  /** Opens and closes the Export dialog for a button that is in it. */
  async download(button: string) {
    const isInExport = ['Save JSON', 'Download everything', 'Download service'].includes(button);
    const mustOpen = isInExport && !(await this.button(button).isVisible());
    if (mustOpen) await this.button('Export').click();
    const file = await this.downloadBy(() => this.button(button).click());
    if (mustOpen)
      await this.page.getByRole('dialog').getByRole('button', { name: 'Close' }).click();
    return file;
  }

  async serviceSettings() {
    await this.button('Export').click();
    await this.button('Service settings').click();
  }

  /** What Results holds in the downloaded XML. The focus stays where it is. */
  async expectShape(shape: string) {
    const read = async () =>
      shapeOf(
        (await this.downloadBy(() => this.button('Download XML').dispatchEvent('click'))).text,
      );
    await expect.poll(read, { intervals: [300] }).toBe(shape);
  }

  expectBlocks = (blocks: string) => this.expectShape(`<Content>${blocks}</Content>`);

  /** Presses on `from` and moves to a fraction of the height of `to`, without letting go. */
  async hold(from: Locator, to: Locator, fraction = 0.5) {
    const { mouse } = this.page;
    // Dragging is loaded after the first paint.
    await this.page.waitForLoadState('networkidle');
    await from.hover();
    const [start, end] = [await from.boundingBox(), await to.boundingBox()];
    await mouse.down();
    await mouse.move(start.x + start.width / 2 + 8, start.y + start.height / 2 + 2, { steps: 3 });
    await mouse.move(end.x + end.width / 2, end.y + end.height * fraction, { steps: 6 });
    await mouse.move(end.x + end.width / 2 + 1, end.y + end.height * fraction);
  }

  async drag(from: Locator, to: Locator, fraction = 0.5) {
    await this.hold(from, to, fraction);
    await expect(this.page.locator('.drop-mark')).toBeVisible();
    await this.page.mouse.up();
  }
}

/** Every test also fails on an uncaught error, or on anything that the security policy blocks. */
export const test = base.extend<{ app: App }, { site: string }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright requires the pattern.
    async ({}, use) => {
      const { url, close } = await serveSite();
      await use(url);
      close();
    },
    { scope: 'worker' },
  ],
  app: async ({ page, context, site }, use) => {
    const faults: string[] = [];
    // No test can answer the system's pickers. Those that need them put in their own.
    await context.addInitScript(() => {
      for (const name of ['showSaveFilePicker', 'showOpenFilePicker']) {
        if (String(window[name]).includes('[native code]')) Reflect.deleteProperty(window, name);
      }
    });
    context.on('weberror', (error) => faults.push(String(error.error().stack)));
    context.on(
      'console',
      (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()),
    );
    await use(await new App(page).visit(site));
    expect(faults).toEqual([]);
  },
});

export { expect };
