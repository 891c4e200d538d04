// What a folder says about the export that made it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { RECORD_FILE, recordSchema, type ExportRecord } from '../../codegen/service/record.ts';
import { idOfText } from '../../design/model/ids.ts';
import type { ServiceSettings } from '../../protocol/wire/registration.ts';
import { Refusal, systemCause } from '../support/messages.ts';

export type ServiceIds = Pick<ServiceSettings, 'providerId' | 'serviceId'>;

export interface EarlierExport extends ExportRecord {
  ids: ServiceIds | undefined;
  /** The columns of each sample table. */
  columns: Map<string, string[]>;
  /** Release 0.1.0 left no record, so its files cannot be told from edited ones. */
  isFirstRelease: boolean;
}

const FIRST_RELEASE_LIBRARY = `escape fault limits lines namespaces operations parse query readError
  readQueries registration routing sampleTable screen selectRows serialize server soap statusPacket
  tree wsdl`.split(/\s+/);

export const FIRST_RELEASE_MAIN = `import { startService } from './lib/server.js';
import { screens } from './screens.js';
import { settings } from './settings.js';

startService({ settings, screens });
`;

/** Undefined if there is no such file. */
export function bytesIn(folder: string, path: string): Buffer | undefined {
  try {
    return readFileSync(join(folder, path));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw new Refusal(`Cannot read ${join(folder, path)}: ${systemCause(error)}`);
  }
}

export function textIn(folder: string, path: string): string {
  return new TextDecoder().decode(bytesIn(folder, path));
}

export function jsonIn(folder: string, path: string): unknown {
  try {
    return JSON.parse(textIn(folder, path));
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

export function earlierExport(folder: string): EarlierExport {
  const isFirstRelease = !bytesIn(folder, RECORD_FILE);
  const record = isFirstRelease ? firstReleaseRecord(folder) : recordIn(folder);
  return { ...record, ids: idsIn(folder), columns: columnsIn(folder), isFirstRelease };
}

function recordIn(folder: string): ExportRecord {
  const { data: record } = recordSchema.safeParse(jsonIn(folder, RECORD_FILE));
  if (record) return record;
  const path = join(folder, RECORD_FILE);
  throw new Refusal(`${path} is damaged, so nothing was written. Restore it, then update again.`);
}

function firstReleaseRecord(folder: string): ExportRecord {
  const source = textIn(folder, 'src/screens.ts');
  if (!source.includes('defineScreen')) {
    throw new Refusal(
      `${folder} has no ${RECORD_FILE}, so it is no service to update. To write a new one, leave out --update.`,
    );
  }
  // Its imports and its entries are in the same order. Either quote may have come from a formatter.
  const codes = [...source.matchAll(/from ['"]\.\/writers\/(\w+)\.js['"]/g)];
  const names = [...source.matchAll(/defineScreen\(\{\s*name:\s*(['"])((?:\\.|.)*?)\1/g)];
  const screens = codes.map(([, code = ''], index) => {
    const name = names[index]?.[2]?.replace(/\\(.)/g, '$1') ?? '';
    // A version 1 design's screens take their ids from their names when it is opened.
    return { id: idOfText(name), name, code };
  });
  const paths = [
    ...FIRST_RELEASE_LIBRARY.map((name) => `src/lib/${name}.ts`),
    ...screens.map(({ code }) => `src/writers/${code}.ts`),
  ];
  return { data: 'sample', screens, files: Object.fromEntries(paths.map((path) => [path, ''])) };
}

function idsIn(folder: string): ServiceIds | undefined {
  const source = textIn(folder, 'src/settings.ts');
  const [providerId, serviceId] = ['providerId', 'serviceId'].map((key) => {
    return new RegExp(`^\\s*${key}:\\s*['"]([-{}\\da-f]{36,38})['"]`, 'im').exec(source)?.[1];
  });
  return providerId && serviceId ? { providerId, serviceId } : undefined;
}

function columnsIn(folder: string): Map<string, string[]> {
  const schema = z.array(z.object({ name: z.string(), columns: z.array(z.string()) }));
  const tables = schema.safeParse(jsonIn(folder, 'data/tables.json')).data ?? [];
  return new Map(tables.map(({ name, columns }) => [name, columns]));
}
