import { devDependencies } from '../../../package.json';
import type { Design, Screen } from '../../design/model/design.ts';
import { serviceSettingsOf } from '../../design/edits/service.ts';
import { fileStem } from '../../design/model/names.ts';
import { camelCase, capitalised, dataLiteral, Names, stringLiteral } from '../source.ts';
import { writerSource } from '../writer.ts';
import { libraryFiles } from './fixedFiles.ts';
import { providerSource } from './provider.ts';
import readme from './template/README.md?raw';

/** A screen, with the name that it has in code and as a file. */
export interface NamedScreen {
  screen: Screen;
  name: string;
}

const MAIN = `import { startService } from './lib/server.js';
import { screens } from './screens.js';
import { settings } from './settings.js';

startService({ settings, screens });
`;

const TSCONFIG = {
  compilerOptions: {
    target: 'ES2022',
    module: 'NodeNext',
    types: ['node'],
    strict: true,
    skipLibCheck: true,
    rootDir: 'src',
    outDir: 'dist',
  },
  include: ['src'],
};

/** The starter service: each file's text by its path. */
export function serviceFiles(design: Design): Map<string, string> {
  const names = new Names(['con', 'prn', 'aux', 'nul']);
  const screens = design.screens.map((screen) => {
    const name = camelCase(screen.name, 4).replace(/^(com|lpt)\d+$/, '$&Screen');
    return { screen, name: names.claim(name || 'screen') };
  });
  const writers = screens.map(({ screen, name }): [string, string] => {
    return [`src/writers/${name}.ts`, writerSource(design, screen, { withoutSample: true })];
  });
  return new Map([
    ['README.md', readme],
    ['.gitignore', 'node_modules/\ndist/\n'],
    ['package.json', json(manifest(design))],
    ['tsconfig.json', json(TSCONFIG)],
    ['data/tables.json', json(design.tables ?? [])],
    ['src/main.ts', MAIN],
    ['src/settings.ts', settingsSource(design)],
    ['src/screens.ts', screensSource(screens)],
    ['src/provider.ts', providerSource(design, screens)],
    ...writers,
    ...libraryFiles(),
  ]);
}

function json(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

function manifest(design: Design): object {
  const { saxes, xmlbuilder2, typescript, '@types/node': nodeTypes } = devDependencies;
  const stem = fileStem(design.name)
    .normalize('NFD')
    .replace(/[^a-z\d-]/g, '');
  return {
    name: `${stem.replace(/^-+/, '') || 'research'}-service`,
    private: true,
    type: 'module',
    engines: { node: '>=20' },
    scripts: { build: 'tsc', start: 'tsc && node dist/main.js' },
    dependencies: { saxes, xmlbuilder2 },
    devDependencies: { '@types/node': nodeTypes, typescript },
  };
}

function settingsSource(design: Design): string {
  return `import type { ServiceSettings } from './lib/registration.js';

/** Office knows the provider and the service by these ids, so keep them once it is registered. */
export const settings: ServiceSettings = ${dataLiteral(serviceSettingsOf(design))};
`;
}

function screensSource(screens: NamedScreen[]): string {
  const imports = screens.map(({ name }) => {
    return `import write${capitalised(name)} from './writers/${name}.js';\n`;
  });
  const entries = screens.map(({ screen, name }) => {
    const whenEmpty = screen.rows?.whenEmpty;
    const members = [
      `name: ${stringLiteral(screen.name)}`,
      `when: ${dataLiteral(screen.when, '    ')}`,
      screen.rows && `findRows: provider.find${capitalised(name)}`,
      whenEmpty !== undefined && `whenEmpty: ${stringLiteral(whenEmpty)}`,
      `write: write${capitalised(name)}`,
    ];
    const lines = members.filter(Boolean).map((member) => `    ${member},\n`);
    return `  defineScreen({\n${lines.join('')}  }),\n`;
  });
  const hasRows = screens.some(({ screen }) => screen.rows);
  return `import { defineScreen, type Screen } from './lib/screen.js';
${hasRows ? "import * as provider from './provider.js';\n" : ''}${imports.join('')}
/** The most specific trigger wins: a control, the whole search text, the longest prefix. */
export const screens: Screen[] = [
${entries.join('')}];
`;
}
