import type { Settings } from '../../workspace/base/environment.ts';

const PREFIX = 'research-pane-designer:';

/** Merely touching web storage throws where it is blocked, so every use is tried. */
export function webSettings(area: 'localStorage' | 'sessionStorage'): Settings {
  const attempt = <Result>(use: (storage: Storage) => Result): Result | undefined => {
    try {
      return use(window[area]);
    } catch {
      return undefined;
    }
  };
  return {
    get: (name) => attempt((storage) => storage.getItem(PREFIX + name)) ?? undefined,
    set: (name, value) => {
      const isStored = attempt((storage) => {
        if (value === undefined) storage.removeItem(PREFIX + name);
        else storage.setItem(PREFIX + name, value);
        return true;
      });
      return isStored ?? false;
    },
    namesStartingWith: (start) => {
      const keys = attempt(Object.keys) ?? [];
      return keys
        .filter((key) => key.startsWith(PREFIX + start))
        .map((key) => key.slice(PREFIX.length));
    },
  };
}
