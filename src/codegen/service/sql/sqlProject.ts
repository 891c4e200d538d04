// What `--data sql` adds to a generated service.
import { devDependencies } from '../../../../package.json';
import type { Design } from '../../../design/model/design.ts';
import { dataLiteral } from '../../source.ts';
import readme from './README.md?raw';
import { schemaOf } from './schemaOf.ts';

/** The files that go into the project's `src/lib`. */
export const SQL_SOURCES = import.meta.glob<string>('../../../service/sql/*.ts', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export interface SqlProject {
  /** By path in the project. An update replaces these. */
  generated: Map<string, string>;
  /** These name no table or column, so they need no change after a redesign. */
  developerOwned: Map<string, string>;
  dependencies: Record<string, string>;
  devDependencies: Record<string, string>;
  scripts: Record<string, string>;
  /** A section in Markdown. */
  readme: string;
}

const PROVIDER = `// Where rows come from. This file is yours: an update leaves it alone.
import { openDatabase, sqlTables } from './lib/sqlTables.js';
import { mapping } from './mapping.js';
import { schema } from './schema.js';
import type { Tables } from './tables.js';

const database = openDatabase(schema, mapping);

export const tables: Tables = {
  ...sqlTables<Tables>(database, schema),
  // To get a table's rows in another way, add a function under its name here.
};
`;

const MAPPING = `// Where the design's tables are in PostgreSQL. This file is yours: an update leaves it alone.
import type { Mapping } from './lib/sqlSchema.js';

// List only what differs from the design's names, which are in schema.ts.
// "npm run seed" never touches a table that is listed here.
export const mapping: Mapping = {
  // People: {
  //   schema: 'hr',
  //   table: 'employees',
  //   columns: { first: 'given_name', last: 'family_name', photo: null },
  // },
};
`;

const SEED = `import { runSeedCommand } from './lib/seedCommand.js';
import { mapping } from './mapping.js';
import { schema } from './schema.js';

await runSeedCommand(schema, mapping);
`;

export function sqlProject(design: Design): SqlProject {
  const { kysely, pg, 'node-sqlite3-wasm': sqlite, '@types/pg': pgTypes } = devDependencies;
  return {
    generated: new Map([
      ['src/schema.ts', schemaSource(design)],
      ['src/seed.ts', SEED],
    ]),
    developerOwned: new Map([
      ['src/provider.ts', PROVIDER],
      ['src/mapping.ts', MAPPING],
    ]),
    dependencies: { kysely, 'node-sqlite3-wasm': sqlite, pg },
    devDependencies: { '@types/pg': pgTypes },
    scripts: { seed: 'node scripts/prepare.js && node dist/seed.js' },
    readme,
  };
}

function schemaSource(design: Design): string {
  return `import { readFileSync } from 'node:fs';
import type { Schema } from './lib/sqlSchema.js';

const samples = new URL('../data/tables.json', import.meta.url);

/** The design's tables. To give them other names in the database, edit mapping.ts. */
export const schema: Schema = {
  tables: ${dataLiteral(schemaOf(design), '  ', 10)},
  readSamples: () => JSON.parse(readFileSync(samples, 'utf8')),
};
`;
}
