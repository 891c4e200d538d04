// A service of three screens, and ways to see and handle it on the board.
import { expect, type App } from './app.ts';
import { designWith, inContent, inForm, PEOPLE, screenOf } from './templates.ts';

const is = (value) => ({ when: { kind: 'searchIs', value } });
const SERVICE = designWith(
  [
    screenOf('Help', inContent('<P>Read me</P>'), is('help')),
    screenOf(
      'Start',
      inContent('<P>Hello {{name}}</P><NewQuery query="help"><Text>More</Text></NewQuery>'),
      {
        rows: {
          table: 'People',
          filters: [{ column: 'name', test: 'contains', value: { query: 'search' } }],
        },
      },
    ),
    screenOf('About', inForm('<Button id="Go"><Text>Send</Text></Button>'), is('about')),
  ],
  { tables: [PEOPLE] },
);

const board = (app: App) => app.page.getByRole('region', { name: 'Board' });
export const onBoard = (app: App, text: string) => board(app).getByText(text, { exact: true });
export const card = (app: App, name: string) => app.page.locator(`[data-screen="${name}"]`);
export const wires = (app: App) =>
  app.page
    .locator('[data-wire]')
    .evaluateAll((paths) => paths.map((path) => path.dataset.wire).sort());
export const saved = async (app: App) =>
  JSON.parse((await app.downloadBy(() => app.press('Control+s'))).text);
export const middleOf = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
};
export const leftToRight = (app: App) =>
  app.page.locator('[data-screen]').evaluateAll((cards) => {
    const sorted = cards.sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x);
    return sorted.map((each) => each.querySelector('.title').textContent);
  });

export async function pull(app: App, [x, y], to) {
  const { mouse } = app.page;
  await mouse.move(x, y);
  await mouse.down();
  await mouse.move(to[0], to[1], { steps: 5 });
  await mouse.up();
}

export async function openService(app: App) {
  await app.choose('service.json', JSON.stringify(SERVICE));
  await expect(onBoard(app, 'Send')).toBeVisible();
  await expect(onBoard(app, 'More')).toBeVisible();
}
