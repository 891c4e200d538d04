import { untrack } from 'svelte';

/**
 * Like `$derived`, for a value that is worked out from the design but seldom changes. After each
 * edit Svelte visits all that reads a `$derived`, even an unchanged one, and on a board that is every
 * element of every screen. It stops at state that has stayed the same.
 */
export class Steady<Value> {
  value: Value;

  /** Make it while a component starts, before anything that reads it. */
  constructor(read: () => Value, areSame: (a: Value, b: Value) => boolean = Object.is) {
    let last = untrack(read);
    this.value = $state.raw(last);
    $effect.pre(() => {
      const next = read();
      if (!areSame(last, next)) this.value = last = next;
    });
  }
}
