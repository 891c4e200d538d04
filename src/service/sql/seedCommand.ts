import { parseArgs } from 'node:util';
import { seedPostgres } from './postgresSeed.ts';
import type { Mapping, Schema } from './sqlSchema.ts';

/** `npm run seed [-- --replace]`. */
export async function runSeedCommand(schema: Schema, mapping: Mapping): Promise<void> {
  try {
    const { values } = parseArgs({ options: { replace: { type: 'boolean' } } });
    const url = process.env.DATABASE_URL;
    if (!url) {
      throw new Error('Set DATABASE_URL to the PostgreSQL database to fill. SQLite fills itself.');
    }
    const report = await seedPostgres(schema, mapping, { url, replace: values.replace });
    console.log(report.join('\n') || 'The design has no tables.');
  } catch (error) {
    console.error(`Nothing was written. ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}
