import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '../support/app.ts';

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(colorScheme, () => {
    test.use({ colorScheme, viewport: { width: 1024, height: 700 } });

    test('has no WCAG 2.1 AA violation in any main state', async ({ app, page }) => {
      test.slow();
      const audit = async (state) => {
        const { violations } = await new AxeBuilder({ page })
          .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'])
          .analyze();
        expect
          .soft(
            violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
            state,
          )
          .toEqual([]);
      };
      await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
      await audit('first visit');
      await app.showCode();
      await expect(app.xmlPanel).toBeVisible();
      await audit('the code panel');

      for (const [mode, ready] of [
        ['Data', 'Cells'],
        ['Try it', 'Request'],
      ]) {
        await app.button(mode).click();
        await expect(app.field(ready)).toBeVisible();
        await audit(mode);
      }
      for (const dialog of ['Designs', 'Export', 'Share', 'Command palette']) {
        await app.button(dialog).click();
        await expect(page.getByRole('dialog')).toBeVisible();
        await audit(dialog);
        await app.press('Escape');
      }

      await app.example('Every element');
      await app.text('Sort by:').click();
      await audit('a list in the inspector');
      await app.text('bold').dblclick();
      await expect(app.button('Bold')).toBeVisible();
      await audit('text in place');
      await app.openBlocks('<P>R&D</P><p/><P/><Marquee/>');
      await page.getByRole('tab', { name: 'Problems' }).click();
      await expect(app.button('Make it P')).toBeVisible();
      await audit('problems');
    });
  });
}
