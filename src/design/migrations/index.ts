import { DESIGN_VERSION } from '../model/design.ts';
import { toVersion2 } from './toVersion2.ts';

export type Json = Record<string, unknown>;

/**
 * Brings one version's JSON to the next. It runs before validation, so it passes on whatever it
 * does not understand, and leaves the refusal to the schema.
 */
export interface Migration {
  from: number;
  design: (json: Json) => Json;
  /** For copied elements, which travel without a design. */
  element: (json: unknown) => unknown;
}

const MIGRATIONS: Migration[] = [toVersion2];

function migrationsFrom(version: unknown): Migration[] {
  const first = MIGRATIONS.findIndex(({ from }) => from === version);
  return first < 0 ? [] : MIGRATIONS.slice(first);
}

export function migrateDesign(json: Json): Json {
  return migrationsFrom(json.version).reduce((design, migration) => {
    return { ...migration.design(design), version: migration.from + 1 };
  }, json);
}

/** Version 1 put no version on the clipboard. */
export function migrateCopied(json: Json): Json {
  const migrations = migrationsFrom(json.version ?? 1);
  if (migrations.length === 0 || !Array.isArray(json.elements)) return json;
  const elements = json.elements.map((given: unknown) => {
    return migrations.reduce((element, migration) => migration.element(element), given);
  });
  return { ...json, version: DESIGN_VERSION, elements };
}
