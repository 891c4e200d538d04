import type { Design } from '../../design/model/design.ts';
import type { Environment } from '../base/environment.ts';
import type { VersionKind } from '../base/versions.ts';

const EVERY_MS = 5 * 60 * 1000;
/** The labels of the edits that throw work away. */
const DESTRUCTIVE = /^(Delete|Remove|Cut|Replace|Take over|Load table|Edit XML|Change target)\b/;

interface Versioned {
  readonly design: Design;
  readonly allowsImages: boolean;
  readonly autosave: { readonly key: string };
  readonly environment: Environment;
}

/** Decides when an open design gets a version. */
export class VersionKeeper {
  readonly #open: Versioned;
  #keptAt = -Infinity;
  #editedAt: number;
  #lastLabel = '';

  constructor(open: Versioned, savedAt?: number) {
    this.#open = open;
    this.#editedAt = savedAt ?? open.environment.clock.now();
  }

  /** Call it while the design is still as it was. A run of the same edit gets one version. */
  beforeEdit(label: string, next: Design): void {
    const { design, environment } = this.#open;
    const now = environment.clock.now();
    const isDue = now - this.#keptAt >= EVERY_MS;
    const isDestructive = DESTRUCTIVE.test(label) || losesWholeParts(design, next);
    // The edit must not wait, and the next save reports storage that fails.
    if (isDestructive && (isDue || label !== this.#lastLabel)) {
      this.keep('automatic', `Before “${label}”`).catch(() => undefined);
    } else if (isDue) {
      this.keep('automatic', '', this.#editedAt).catch(() => undefined);
    }
    this.#editedAt = now;
    this.#lastLabel = label;
  }

  /** Keeps the design as it is at the call. */
  async keep(kind: VersionKind, label: string, time?: number): Promise<void> {
    const { design, allowsImages, autosave, environment } = this.#open;
    this.#keptAt = environment.clock.now();
    const facts = {
      designKey: autosave.key,
      kind,
      label,
      time: time ?? this.#keptAt,
      allowsImages,
    };
    await (await environment.versions()).keep(design, facts);
  }
}

function losesWholeParts(before: Design, after: Design): boolean {
  const keys = ['screens', 'tables', 'images'] as const;
  return keys.some((key) => (after[key]?.length ?? 0) < (before[key]?.length ?? 0));
}
