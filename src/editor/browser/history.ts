import type { BrowserHistory, HistoryEntry } from '../../workspace/navigation.svelte.ts';

export const browserHistory: BrowserHistory = {
  read() {
    const { designKey }: { designKey?: unknown } = Object(history.state);
    return {
      fragment: location.hash.slice(1),
      designKey: typeof designKey === 'string' ? designKey : undefined,
    };
  },
  push: (entry) => write('pushState', entry),
  replace: (entry) => write('replaceState', entry),
};

function write(method: 'pushState' | 'replaceState', { fragment, designKey }: HistoryEntry): void {
  const address = location.pathname + location.search + (fragment && `#${fragment}`);
  try {
    history[method]({ designKey }, '', address);
  } catch {
    // Browsers refuse many changes in quick succession. The next one catches up.
  }
}
