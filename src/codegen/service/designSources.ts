// The generated modules that follow from the design, apart from writers and parts.
import { tableNamed, type Design } from '../../design/model/design.ts';
import { servedImages } from '../../design/model/imageUses.ts';
import { filledListIds } from '../../design/model/references.ts';
import type { ServiceSettings } from '../../protocol/wire/registration.ts';
import { pageSelection, sortableProperties } from '../../service/answer/designSelections.ts';
import { capitalised, Code, dataLiteral, propertyKey, stringLiteral } from '../source.ts';
import { listPlan } from './listPlans.ts';
import { listTablesOf, pageFunctionOf, tablesAskedFor, type NamedScreen } from './namedScreens.ts';

export function settingsSource(settings: ServiceSettings): string {
  return `import type { ServiceSettings } from './lib/registration.js';

/** Office knows the provider and the service by these ids, so an update keeps them. */
export const settings: ServiceSettings = ${dataLiteral(settings)};
`;
}

export function serviceSource(design: Design): string {
  const definition = {
    settings: new Code('settings'),
    screens: new Code('screens'),
    target: design.target,
    filledLists: filledListIds(design),
    images: servedImages(design).map(({ name }) => name),
  };
  return `import type { ServiceDefinition } from './lib/screen.js';
import { createHandler } from './lib/server.js';
import { screens } from './screens.js';
import { settings } from './settings.js';

export const service: ServiceDefinition = ${dataLiteral(definition)};

/** For \`createServer(handler)\` of node:http, or \`app.use('/research', handler)\` of Express. */
export const handler = createHandler(service);
`;
}

export function screensSource(design: Design, screens: NamedScreen[]): string {
  const imports = screens.map(({ code }) => {
    return `import ${writerOf(code)} from ${stringLiteral(`./writers/${code}.js`)};\n`;
  });
  const entries = screens.map((screen) => screenEntry(design, screen));
  return `import type { Screen } from './lib/screen.js';
import * as provider from './provider.js';
import type { Provider } from './tables.js';
${imports.join('')}
/** The compiler checks here that the provider's functions fit the design. */
export const data: Provider = provider;

/** The most specific trigger wins: a control, the whole search text, the longest prefix. */
export const screens: Screen[] = ${dataLiteral(entries)};
`;
}

function writerOf(code: string): string {
  return `write${capitalised(code)}`;
}

function screenEntry(design: Design, named: NamedScreen): object {
  const { screen, code, plan } = named;
  const selection = pageSelection(design, screen);
  const isSortable = !!selection && design.target === 'sharepoint';
  const usesTables = !!selection || listTablesOf(named).length > 0;
  return {
    name: screen.name,
    when: screen.when,
    rows: selection && { ...selection, whenEmpty: screen.rows?.whenEmpty },
    sortable: isSortable ? sortableProperties(design, screen) : undefined,
    findPage: selection && new Code(`data.${pageFunctionOf(named)}`),
    tables: usesTables ? new Code('data.tables') : undefined,
    lists: plan.lists.length > 0 ? plan.lists.map((list) => listPlan(design, list)) : undefined,
    write: new Code(writerOf(code)),
  };
}

/** Nothing in these types is required, so that a redesign never stops a provider compiling. */
export function tablesSource(design: Design, screens: NamedScreen[]): string {
  const tables = tablesAskedFor(screens).map((name) => {
    const columns = tableNamed(design, name)?.columns ?? [];
    const cells = columns.map((column) => `    ${propertyKey(column)}?: ${cellType(column)};\n`);
    return `  ${propertyKey(name)}?: DataFunction<{\n${cells.join('')}  }>;\n`;
  });
  const pages = screens.filter(({ screen }) => screen.rows).map(pageFunctionOf);
  return `import type { Cell, DataFunction } from './lib/rowQuery.js';
import type { PageFunction } from './lib/screen.js';

/** A function for each table of the design. A column that a row lacks is blank. */
export interface Tables {
${tables.join('')}  [formerTable: string]: DataFunction<object> | undefined;
}

/** What provider.ts may export. */
export interface Provider {
  tables?: Tables;
${pages.map((name) => `  ${name}?: PageFunction;\n`).join('')}  [other: string]: unknown;
}
`;
}

/** Every object inherits a `constructor` and its like, so no row would fit if they had to be cells. */
function cellType(column: string): string {
  return column in Object.prototype ? 'unknown' : 'Cell';
}
