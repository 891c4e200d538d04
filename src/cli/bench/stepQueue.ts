import type { Step } from './steps.ts';

/**
 * The queries still to send, each only once. The kind that has had the fewest turns goes next, so
 * that a long list of links cannot use up the bound before a form or a page is tried.
 */
export class StepQueue {
  readonly #seen = new Set<string>();
  readonly #kinds = new Map<string, { turns: number; waiting: Step[] }>();

  get size(): number {
    return [...this.#kinds.values()].reduce((sum, { waiting }) => sum + waiting.length, 0);
  }

  add(step: Step): void {
    // A context may differ in every reply, and would make the same query look new for ever.
    const { search, action, form, startAt, count } = step.query;
    const key = JSON.stringify([search, action, form, startAt, count]);
    if (this.#seen.has(key)) return;
    this.#seen.add(key);
    const kind = this.#kinds.get(step.kind) ?? { turns: 0, waiting: [] };
    kind.waiting.push(step);
    this.#kinds.set(step.kind, kind);
  }

  take(): Step | undefined {
    const ready = [...this.#kinds.values()].filter(({ waiting }) => waiting.length > 0);
    const [next] = ready.sort((a, b) => a.turns - b.turns);
    if (!next) return undefined;
    next.turns++;
    return next.waiting.shift();
  }
}
