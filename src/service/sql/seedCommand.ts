import { seedPostgres } from './postgresSeed.ts';
import type { Mapping, Schema } from './sqlSchema.ts';

/** `npm run seed [replace]`. It is no flag, since PowerShell drops the `--` that a flag would need. */
export async function runSeedCommand(schema: Schema, mapping: Mapping): Promise<void> {
  try {
    const given = process.argv.slice(2).join(' ');
    if (given !== '' && given !== 'replace') {
      throw new Error(`"${given}" is unknown. Run "npm run seed" or "npm run seed replace".`);
    }
    const url = process.env.DATABASE_URL;
    if (!url) {
      throw new Error('Set DATABASE_URL to the PostgreSQL database to fill. SQLite fills itself.');
    }
    const report = await seedPostgres(schema, mapping, { url, replace: given === 'replace' });
    console.log(report.join('\n') || 'The design has no tables.');
  } catch (error) {
    console.error(`Nothing was written. ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}
