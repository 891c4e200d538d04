import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sirv from 'sirv';
import { App, expect, test } from '../support/app.ts';
import { buildNamed, deploy, withFirstServiceWorker } from '../support/builds.ts';
import { scratchFolder } from '../support/compile.ts';
import { listen, serveSite } from '../support/site.ts';

test.use({ serviceWorkers: 'allow' });

async function openTab(context, url) {
  const app = await new App(await context.newPage()).visit(url);
  await app.page.waitForFunction(() => navigator.serviceWorker.controller);
  return app;
}

const checkForUpdate = (page) =>
  page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));

async function takeUpdate({ page, button }) {
  await page.bringToFront();
  await checkForUpdate(page);
  await Promise.all([page.waitForEvent('load'), button('Reload').last().click()]);
}

const expectBuild = ({ page }, name) =>
  expect(page.locator('head title')).toHaveAttribute('data-build', name);
const cacheCount = ({ page }) => page.evaluate(async () => (await caches.keys()).length);

test('answers only its own address at the root of a site', async ({ context }) => {
  const folder = buildNamed('root');
  mkdirSync(join(folder, 'wiki'));
  writeFileSync(join(folder, 'wiki/index.html'), '<h1>The wiki</h1>');
  const onNoMatch = (request, response) => response.writeHead(404).end('No such page');
  const { origin, close } = await listen(sirv(folder, { dev: true, onNoMatch }));
  const app = await openTab(context, origin);

  for (const path of ['/wiki/', '/wiki/index.html', '/wiki/?from=/index.html']) {
    const response = await app.page.goto(origin + path);
    await expect(app.page.getByRole('heading')).toHaveText('The wiki');
    expect(response.fromServiceWorker()).toBe(false);
  }
  for (const path of ['/missing', '/index.html/more', '/assets/']) {
    expect((await app.page.goto(origin + path)).status()).toBe(404);
  }

  close();
  for (const path of ['/', '/index.html', '/?from=mail#top', '/index.html?a=/b/#top']) {
    await app.visit(origin + path);
  }
});

test('works offline on a host that redirects index.html', async ({ context }) => {
  const files = sirv('dist/app', { dev: true });
  const { origin, close } = await listen((request, response) => {
    if (request.url === '/index.html') response.writeHead(308, { Location: '/' }).end();
    else files(request, response);
  });
  const app = await openTab(context, origin);
  close();
  await app.page.reload();
  await expect(app.text('Ana Ferreira')).toBeVisible();
});

for (const [kind, oldBuild] of Object.entries({
  'the same service worker': () => buildNamed('old'),
  "the first release's service worker": () => withFirstServiceWorker(buildNamed('old')),
})) {
  test(`keeps an old tab working while another updates twice, from ${kind}`, async ({
    context,
  }) => {
    const host = scratchFolder();
    deploy(await oldBuild(), host);
    const { url, close } = await serveSite(host);
    const updating = await openTab(context, url);
    await updating.saved();
    // A fresh Chromium holds back update checks, for up to three minutes, until a tab has gone idle
    // while in front. Switching tabs too soon would prevent that.
    await checkForUpdate(updating.page);
    const staying = await openTab(context, url);

    for (const name of ['newer', 'newest']) {
      const build = buildNamed(name);
      writeFileSync(join(build, 'examples/catalogue.json'), 'A format that old tabs cannot read');
      deploy(build, host);
      await takeUpdate(updating);
      await expectBuild(updating, name);
      await expect(updating.preview).toBeVisible();
    }

    // The dialog, the example, the worker that reads files and Try it are all loaded only now.
    await staying.page.bringToFront();
    await staying.example('Shop catalogue');
    await expect(staying.field('Design name')).toHaveValue('Shop catalogue');
    await staying.openBlocks('<P>Still working</P>');
    await staying.button('Try it').click();
    await expect(staying.field('Request')).toContainText('QueryPacket');
    await expectBuild(staying, 'old');
    expect(await cacheCount(staying)).toBe(3);

    await takeUpdate(staying);
    await expectBuild(staying, 'newest');
    await expect(staying.text('Still working')).toBeVisible();

    close();
    await expect(async () => {
      await staying.page.reload();
      expect(await cacheCount(staying)).toBe(1);
    }).toPass({ timeout: 15_000 });
    await expect(staying.text('Still working')).toBeVisible();
  });
}
