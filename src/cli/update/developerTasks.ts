// What a redesign needs from the files that an update never touches.
import { z } from 'zod';
import {
  listTablesOf,
  pageFunctionOf,
  tablesAskedFor,
  type NamedScreen,
} from '../../codegen/service/namedScreens.ts';
import type { DataChoice } from '../../codegen/service/record.ts';
import type { ServiceProject } from '../../codegen/service/serviceFiles.ts';
import { propertyKey } from '../../codegen/source.ts';
import { tableNamed, type Design } from '../../design/model/design.ts';
import { jsonIn, textIn, type EarlierExport } from './earlierExport.ts';

interface Update {
  folder: string;
  design: Design;
  data: DataChoice;
  project: ServiceProject;
  earlier: EarlierExport;
}

export function developerTasks(update: Update): string[] {
  const provider = textIn(update.folder, 'src/provider.ts');
  const exported = provider.matchAll(
    /^export\s+(?:async\s+)?(?:function|const|let)\s+(\p{ID_Continue}+)/gmu,
  );
  const names = new Set([...exported].map(([, name = '']) => name));
  return [
    ...tableTasks(update, provider, names),
    ...columnTasks(update),
    ...pageFunctionTasks(update, names),
    ...packageTasks(update),
    ...mainTasks(update),
  ];
}

function tableTasks(update: Update, provider: string, exported: Set<string>): string[] {
  const { data, project, earlier } = update;
  const takesOver = (named: NamedScreen): boolean => exported.has(pageFunctionOf(named));
  const needed = project.screens.flatMap((named) => {
    return takesOver(named) ? listTablesOf(named) : tablesAskedFor([named]);
  });
  const tables = [...new Set(needed)];
  if (data === 'sql' && !provider.includes('./lib/sqlTables.js')) {
    return ['src/provider.ts does not use SQL. To get one that does, delete it and update again.'];
  }
  if (data === 'sql') {
    const added = tables.filter((table) => !earlier.columns.has(table));
    return added.map((table) => `The table "${table}" is new. ${IN_THE_DATABASE}`);
  }
  const missing = tables.filter((table) => !exported.has('tables') || !hasKey(provider, table));
  return missing.map((table) => {
    const example = `export const tables = { ${propertyKey(table)}: async () => rows }`;
    return `Add a function for the table "${table}" to src/provider.ts, as in: ${example}. Until then it gives sample rows.`;
  });
}

const IN_THE_DATABASE = 'Your database needs it, or a mapping to where it is.';

/** Whether the name stands as a key or a method, with or without quotes. */
function hasKey(source: string, name: string): boolean {
  const spellings = [propertyKey(name), `'${name}'`, JSON.stringify(name)];
  return spellings.some((spelling) => {
    const key = spelling.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
    return new RegExp(`(?:[{,]|^)\\s*(?:async\\s+)?${key}\\s*[:(,}]`, 'm').test(source);
  });
}

function columnTasks({ design, data, project, earlier }: Update): string[] {
  const advice = data === 'sql' ? IN_THE_DATABASE : 'It is blank until src/provider.ts returns it.';
  return tablesAskedFor(project.screens).flatMap((table) => {
    const known = earlier.columns.get(table);
    const columns = tableNamed(design, table)?.columns ?? [];
    const added = columns.filter((column) => known && !known.includes(column));
    return added.map((column) => `The table "${table}" has the new column "${column}". ${advice}`);
  });
}

function pageFunctionTasks({ project, earlier }: Update, exported: Set<string>): string[] {
  const used = project.screens.filter(({ screen }) => screen.rows).map(pageFunctionOf);
  const written = earlier.screens.map(pageFunctionOf).filter((name) => exported.has(name));
  const unused = written.filter((name) => !used.includes(name));
  const tasks = unused.map((name) => `No screen calls ${name} of src/provider.ts any more.`);
  const inCharge = used.filter((name) => exported.has(name));
  if (inCharge.length === 0) return tasks;
  return [
    ...tasks,
    `Filters, sorting and paging from the design do not reach ${inCharge.join(', ')} in src/provider.ts. README.md says how to let them.`,
  ];
}

const names = z.record(z.string(), z.string()).default({});
const manifest = z.object({ scripts: names, dependencies: names, devDependencies: names });

function packageTasks({ folder, project }: Update): string[] {
  const { data: own } = manifest.safeParse(jsonIn(folder, 'package.json'));
  if (!own) return ['package.json cannot be read, so its packages were not checked.'];
  const installed = { ...own.dependencies, ...own.devDependencies };
  const install = (wanted: Record<string, string>, command: string): string[] => {
    const missing = Object.entries(wanted).filter(([name]) => !Object.hasOwn(installed, name));
    const list = missing.map(([name, range]) => `"${name}@${range}"`).join(' ');
    return list ? [`Run: ${command} ${list}`] : [];
  };
  const { dependencies, devDependencies, scripts } = project.packages;
  const newScripts = Object.entries(scripts).filter(([name]) => !Object.hasOwn(own.scripts, name));
  return [
    ...install(dependencies, 'npm install'),
    ...install(devDependencies, 'npm install --save-dev'),
    ...newScripts.map(([name, text]) => `package.json can have the script "${name}": "${text}".`),
  ];
}

function mainTasks({ folder, earlier }: Update): string[] {
  if (!earlier.isFirstRelease || textIn(folder, 'src/main.ts').includes('./service.js')) return [];
  return [
    'In src/main.ts, give startService the `service` of ./service.js. It has the target, the images and the lists of the design.',
  ];
}
