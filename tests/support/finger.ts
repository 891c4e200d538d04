import { expect, type CDPSession, type Locator, type Page } from '@playwright/test';

interface Position {
  x: number;
  y: number;
}

/** Real touch input, which Playwright itself offers only as a tap. */
export class Finger {
  readonly #page: Page;
  readonly #session: Promise<CDPSession>;
  #at: Position = { x: 0, y: 0 };

  constructor(page: Page) {
    this.#page = page;
    this.#session = page.context().newCDPSession(page);
  }

  async press(on: Locator) {
    // Dragging is loaded after the first paint.
    await this.#page.waitForLoadState('networkidle');
    this.#at = await positionIn(on, 0.5);
    await this.#send('touchStart', [this.#at]);
  }

  async hold(on: Locator) {
    await this.press(on);
    await expect(this.#page.locator('.finger-label')).toBeVisible();
  }

  /** All steps are sent at once, so that a busy machine does not turn a swipe into a hold. */
  async moveBy(across: number, down: number) {
    const { x, y } = this.#at;
    const steps = [0.25, 0.5, 0.75, 1].map((part) => ({
      x: x + across * part,
      y: y + down * part,
    }));
    await Promise.all(steps.map((step) => this.#send('touchMove', [step])));
    this.#at = { x: x + across, y: y + down };
  }

  async dropOn(target: Locator, fractionDown: number) {
    const { x, y } = await positionIn(target, fractionDown);
    await this.moveBy(x - this.#at.x, y - this.#at.y);
    await expect(this.#page.locator('.drop-mark')).toBeVisible();
    await this.lift();
  }

  lift = () => this.#send('touchEnd', []);

  async #send(type: 'touchStart' | 'touchMove' | 'touchEnd', touchPoints: Position[]) {
    await (await this.#session).send('Input.dispatchTouchEvent', { type, touchPoints });
  }
}

async function positionIn(target: Locator, fractionDown: number): Promise<Position> {
  const { x, y, width, height } = await target.boundingBox();
  return { x: x + width / 2, y: y + height * fractionDown };
}
