import { readFileSync } from 'node:fs';
import { expect, test, type App } from '../support/app.ts';

const DATA_SET = readFileSync('tests/cases/replies/queryex-soap.xml', 'utf8');

const WAYS: Record<string, (app: App) => Promise<unknown>> = {
  Open: (app) => app.choose('hits.xml', DATA_SET),
  paste: (app) => app.paste(DATA_SET),
  drop: (app) => app.drop('hits.xml', DATA_SET),
  async 'Paste XML'(app) {
    await app.button('Designs').click();
    await app.button('Paste XML').click();
    await app.field('XML to open').fill(DATA_SET);
    await app.button('Open it').click();
  },
};

for (const [name, give] of Object.entries(WAYS)) {
  test(`a DataSet from ${name} is offered as a table`, async ({ app, page }) => {
    await app.blank();
    await give(app);
    await expect(page.getByRole('alert')).toContainText('This is a QueryEx DataSet');
    await app.button('Load as a table').click();
    await expect(app.field('Path, row 1')).toHaveValue('http://example.com/plan.doc');
  });
}
