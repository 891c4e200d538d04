import { getContext, setContext } from 'svelte';

/** What an item may ask of the menu around it. */
export interface MenuContext {
  /** The text to insert or copy. */
  text: () => string;
}

const KEY = Symbol('menu');

export function setMenu(menu: MenuContext): void {
  setContext(KEY, menu);
}

/** Undefined for a misplaced item. */
export function getMenu(): MenuContext | undefined {
  return getContext(KEY);
}
