import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

/** Audits the page as it stands, in both themes, without moving the focus. */
export async function expectAccessible(page: Page) {
  for (const theme of ['dark', 'light']) {
    await page.evaluate(async (name) => {
      document.documentElement.dataset.theme = name;
      const transitions = document.getAnimations().filter((each) => each instanceof CSSTransition);
      await Promise.allSettled(transitions.map(({ finished }) => finished));
    }, theme);
    const { violations } = await new AxeBuilder({ page })
      .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'])
      .setLegacyMode()
      .analyze();
    expect(violations.map(({ id, nodes }) => `${theme}, ${id}: ${nodes[0].html}`)).toEqual([]);
  }
}
