const PREFIX = 'research-pane-designer:';

type Area = 'localStorage' | 'sessionStorage';

// Merely touching web storage throws where it is blocked, and a lost setting does no harm.

export function readSetting(name: string, area: Area = 'localStorage'): string | undefined {
  try {
    return window[area].getItem(PREFIX + name) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Says whether it was stored. Undefined removes it. */
export function writeSetting(
  name: string,
  value: string | undefined,
  area: Area = 'localStorage',
): boolean {
  try {
    if (value === undefined) window[area].removeItem(PREFIX + name);
    else window[area].setItem(PREFIX + name, value);
    return true;
  } catch {
    return false;
  }
}

export function settingNames(start: string): string[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX + start));
    return keys.map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}
