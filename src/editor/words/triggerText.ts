import type { Trigger } from '../../design/select/routing.ts';

/** When a screen answers, in a few words. */
export function triggerText(when: Trigger): string {
  switch (when.kind) {
    case 'control':
      return `on ${when.value}`;
    case 'searchIs':
      return `“${when.value}”`;
    case 'searchStartsWith':
      return `“${when.value}…”`;
    case 'otherwise':
      return 'any search';
    case 'never':
      return 'if nothing is found';
  }
}
