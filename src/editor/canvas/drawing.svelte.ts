import { flushSync } from 'svelte';
import { isEqual } from '../../design/model/plainData.ts';
import { linesOf } from '../../pane/chunks.ts';
import type { DrawingQueue } from '../../pane/host.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import { isNode, type Child } from '../../protocol/packet/node.ts';
import type { OpenDesign } from '../../workspace/open/openDesign.svelte.ts';
import { Steady } from './steady.svelte.ts';

/** Short enough that a key or a click never waits long. */
const SLICE_MS = 25;
/** A longer screen is drawn only where it is looked at. */
const MOST_LINES_DRAWN_AHEAD = 10_000;

/**
 * Draws the long lists of the board: the selection at once, then what is near the view, and then
 * the rest of the current screen, so that screen readers have it and scrolling meets no gaps.
 */
export class Drawing implements DrawingQueue {
  /** Rises when more has been drawn, for whatever marks or measures the panes from outside. */
  progress = $state(0);

  readonly #current: OpenDesign;
  /* eslint-disable svelte/prefer-svelte-reactivity -- No view reads these. */
  readonly #waiting = new Map<Element, () => void>();
  readonly #near = new Set<Element>();
  /* eslint-enable svelte/prefer-svelte-reactivity */
  #observer: IntersectionObserver | undefined;
  #isScheduled = false;

  /** The keys of both ends of the selection, and of the elements around them. */
  readonly #urgent: Steady<number[]>;

  constructor(current: OpenDesign) {
    this.#current = current;
    this.#urgent = new Steady(() => {
      const ends = [...current.selected.slice(0, 1), ...current.selected.slice(-1)];
      return ends.flatMap(({ node, ancestors }) => [...ancestors, node].map(keyOf));
    }, isEqual);
  }

  isUrgent(children: readonly Child[]): boolean {
    const keys = this.#urgent.value;
    return (
      keys.length > 0 && children.some((child) => isNode(child) && keys.includes(keyOf(child)))
    );
  }

  join(gap: HTMLElement, draw: () => void): () => void {
    this.#observer ??= new IntersectionObserver((entries) => this.#notice(entries), {
      root: gap.closest('[data-viewport]'),
      rootMargin: '100%',
    });
    this.#observer.observe(gap);
    this.#waiting.set(gap, draw);
    return () => {
      this.#forget(gap);
      this.#schedule();
    };
  }

  /** Call it when another screen has become the current one. */
  resume(): void {
    if (this.#waiting.size > 0) this.#schedule();
  }

  #forget(gap: Element): void {
    this.#observer?.unobserve(gap);
    this.#waiting.delete(gap);
    this.#near.delete(gap);
  }

  /** Each new gap is reported once, after its first frame, wherever it is. */
  #notice(entries: IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting && this.#waiting.has(target)) this.#near.add(target);
      else this.#near.delete(target);
    }
    this.#schedule();
  }

  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    setTimeout(() => this.#drawSlice());
  }

  #drawSlice(): void {
    this.#isScheduled = false;
    const end = performance.now() + SLICE_MS;
    for (let gap = this.#next(); gap && performance.now() < end; gap = this.#next()) {
      const draw = this.#waiting.get(gap);
      this.#forget(gap);
      flushSync(draw);
    }
    this.progress++;
  }

  #next(): Element | undefined {
    const [near] = this.#near;
    if (near || linesOf(this.#current.preview) > MOST_LINES_DRAWN_AHEAD) return near;
    for (const gap of this.#waiting.keys()) if (gap.closest('[data-preview]')) return gap;
    return undefined;
  }
}
