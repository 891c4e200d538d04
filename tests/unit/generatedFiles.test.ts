// `npm run docs` rewrites these files.
import { expect, it } from 'vitest';
import * as z from 'zod';
import { designSchema } from '../../src/design/files/designSchema.ts';
import { elementsPage, problemsPage } from '../support/referencePages.ts';

it.each([
  ['docs/elements.md', elementsPage],
  ['docs/problems.md', problemsPage],
  [
    'static/design.schema.json',
    () => `${JSON.stringify(z.toJSONSchema(designSchema), undefined, 2)}\n`,
  ],
])('%s is up to date', async (path, write) => {
  await expect(write()).toMatchFileSnapshot(`../../${path}`);
});
