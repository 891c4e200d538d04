import { expect, test as base } from '../support/app.ts';
import { expectAccessible } from '../support/axe.ts';
import { birdService, SERVICE_ID } from '../support/birdService.ts';
import { COMMAND, startServer } from '../support/command.ts';
import { listen } from '../support/site.ts';
import { GUID } from '../support/xml.ts';

/** `live` starts a service with the given faults and the command, and switches Live on. */
const test = base.extend({
  live: async ({ app }, use) => {
    const stops = [];
    await use(async (faults?, ...flags) => {
      const service = await birdService(faults);
      const command = await startServer([
        COMMAND,
        '--port',
        '0',
        '--service',
        service.url,
        ...flags,
      ]);
      stops.push(service.close, command.stop);
      await app.visit(command.url);
      await app.button('Try it').click();
      await liveSwitch(app).click();
      return { service, command };
    });
    for (const stop of stops) stop();
  },
});

const liveSwitch = ({ page }) => page.getByRole('switch', { name: 'Live' });
const problems = ({ page }) => page.getByRole('list', { name: 'Problems of the reply' });
const logRows = ({ page }) =>
  page.getByRole('region', { name: 'Exchange log' }).locator('ol button');

async function search(app, text) {
  await app.field('Search for:').fill(text);
  await app.press('Enter');
}

test('uses a real service, with problems and timings', async ({ app, page, live }) => {
  const { service, command } = await live({
    reply: (xml, { action }) => (action ? xml.replace(SERVICE_ID, GUID) : xml),
  });
  const origins = new Set();
  page.on('request', (request) => origins.add(new URL(request.url()).origin));
  await expect(app.text('No an here')).toBeVisible();
  await search(app, 'owl');
  await app.preview.getByText('Next').click();
  await app.text('Snowy owl').click();
  await expect(page.getByRole('heading', { name: 'No problems' })).toBeVisible();
  await app.preview.getByLabel('Colour').fill('white');
  await app.text('Report a sighting').click();

  await expect(app.text('Thank you for the white bird')).toBeVisible();
  await expect(problems(app)).toContainText(`but the query's is ${SERVICE_ID}`);
  await expect(logRows(app)).toHaveText([
    /Search “an”\s+[\d,]+ ms/,
    /Search “owl”/,
    /Next page/,
    /Search “bird:Snowy owl”/,
    /Form sent by Spot\s+1 problem\s+[\d,]+ ms/,
  ]);
  await expect(app.field('Response')).toContainText(GUID);
  expect(service.queries.at(-1).xml).toContain('>7</Visit>');
  await expectAccessible(page);

  await app.button('Back').click();
  await expect(app.preview.getByLabel('Colour')).toHaveValue('white');
  await liveSwitch(app).press('Space');
  await expect(app.text('Ana Ferreira')).toBeVisible();
  expect(service.queries).toHaveLength(5);
  expect([...origins]).toEqual([new URL(command.url).origin]);
});

test('makes a reply a screen, without its credentials', async ({ app, page, live }) => {
  const reply = (xml) => xml.replace('>Tawny owl', '>Tawny {{owl}} t0k3n-abc');
  await live({ reply }, '--header', 'Authorization: Bearer t0k3n-abc');
  await search(app, 'tawny');
  await expect(app.text('Tawny {{owl}} ***')).toBeVisible();
  await app.button('Add as a screen').click();
  await expect(page.getByText('Added the screen "tawny".')).toBeVisible();
  await app.button('Add as a screen').click();
  await expect(page.getByText('as an alternative of "tawny"')).toBeVisible();

  await liveSwitch(app).click();
  await expect(app.text('Tawny {{owl}} ***')).toBeVisible();
  await expect(logRows(app)).toHaveText([/Search “tawny”\s+tawny/]);
  const { text } = await app.download('Save JSON');
  expect(JSON.parse(text).screens.at(-2).when).toEqual({ kind: 'searchIs', value: 'tawny' });
  expect(text).not.toContain('t0k3n');
});

test('names the cause when no reply comes', async ({ app, page, live }) => {
  const { service, command } = await live({ reply: (xml) => xml.replace('</Results>', '') });
  await expect(problems(app)).toContainText('The reply cannot be read.');
  await expect(app.field('Response')).toContainText('QueryResult');
  await expect(app.button('Add as a screen')).toBeDisabled();
  await expectAccessible(page);
  service.close();
  await search(app, 'owl');
  await expect(problems(app)).toContainText('The connection was refused.');
  command.stop();
  await search(app, 'owl');
  await expect(problems(app)).toContainText('The relay does not answer.');
});

test('does not let a slow reply replace a later one', async ({ app, live }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await live({ reply: (xml, query) => (query.search === 'an' ? held.then(() => xml) : xml) });
  await search(app, 'tawny');
  await expect(app.text('Tawny owl')).toBeVisible();
  await expect(logRows(app).first()).toContainText('Waiting…');
  release();
  await expect(logRows(app).first()).toContainText(' ms');
  await expect(app.text('Tawny owl')).toBeVisible();
});

test("loads a reply's images only when asked", async ({ app, live }) => {
  const asked = [];
  const images = await listen((request, response) => response.end(void asked.push(request.url)));
  await live({ reply: (xml) => xml.replace('<P>', `<Image source="${images.origin}/a.png"/><P>`) });
  await expect(app.text('No an here')).toBeVisible();
  await app.page.waitForLoadState('networkidle');
  expect(asked).toEqual([]);
  await app.button("Load the replies' images").click();
  await expect.poll(() => asked).toEqual(['/a.png']);
  images.close();
});

test('has no Live switch on a static host', async ({ app, page }) => {
  const asked = [];
  page.on('request', (request) => asked.push(request.url()));
  await app.button('Try it').click();
  await expect(app.field('Request')).toContainText('QueryPacket');
  await expect(liveSwitch(app)).toHaveCount(0);
  expect(asked.filter((url) => /live/i.test(url))).toEqual([]);
});

test.describe('with the offline cache', () => {
  test.use({ serviceWorkers: 'allow' });

  test('the switch comes and goes with --service on one port', async ({ app, page }) => {
    const service = await birdService();
    let port = '0';
    for (const flags of [[], ['--service', service.url], []]) {
      const command = await startServer([COMMAND, '--port', port, ...flags]);
      port = new URL(command.url).port;
      try {
        await app.visit(command.url);
        await page.waitForFunction(() => navigator.serviceWorker.controller);
        await app.button('Try it').click();
        await expect(app.field('Request')).toContainText('QueryPacket');
        await expect(liveSwitch(app)).toHaveCount(flags.length > 0 ? 1 : 0);
      } finally {
        command.stop();
      }
    }
    service.close();
  });
});
