import { expect } from './app.ts';

export async function editInPlace(app, text) {
  await app.text(text).first().dblclick();
  await expect(app.field('Text in place')).toBeFocused();
}

/** ProseMirror learns of a moved caret from an event that follows the key. */
export async function moveCaret(app, ...keys) {
  for (const key of keys) {
    await app.press(key);
    await app.page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => setTimeout(done))),
    );
  }
}
