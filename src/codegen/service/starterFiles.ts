// The files that belong to the developer. They are written once, and no update touches them.
import { devDependencies } from '../../../package.json';
import type { Design } from '../../design/model/design.ts';
import { fileStem } from '../../design/model/fileStem.ts';
import { propertyKey, stringLiteral } from '../source.ts';

export interface Packages {
  scripts: Record<string, string>;
  dependencies: Record<string, string>;
  devDependencies: Record<string, string>;
}

export const PRETTIER_OPTIONS = { printWidth: 100, singleQuote: true };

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

const MAIN = `import { startService } from './lib/server.js';
import { service } from './service.js';

startService(service);
`;

export function starterFiles(
  design: Design,
  tables: string[],
  packages: Packages,
): [string, string][] {
  return [
    ['.gitignore', 'node_modules/\ndist/\nreplaced/\n'],
    ['.prettierignore', 'data/\n'],
    ['.prettierrc.json', json(PRETTIER_OPTIONS)],
    ['package.json', json(manifest(design, packages))],
    ['tsconfig.json', json(TSCONFIG)],
    ['src/main.ts', MAIN],
    ['src/provider.ts', providerSource(tables)],
  ];
}

export function json(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

export function packagesWith(more?: Packages): Packages {
  const { saxes, xmlbuilder2, typescript, '@types/node': nodeTypes } = devDependencies;
  return {
    scripts: {
      build: 'tsc',
      prepare: 'node scripts/prepare.js',
      start: 'node scripts/prepare.js && node dist/main.js',
      test: 'tsc && node --test dist/service.test.js',
      ...more?.scripts,
    },
    dependencies: { saxes, xmlbuilder2, ...more?.dependencies },
    devDependencies: { '@types/node': nodeTypes, typescript, ...more?.devDependencies },
  };
}

function manifest(design: Design, packages: Packages): object {
  const stem = fileStem(design.name)
    .normalize('NFD')
    .replace(/[^a-z\d-]/g, '');
  const name = `${stem.replace(/^-+/, '') || 'research'}-service`;
  return { name, private: true, type: 'module', engines: { node: '>=20' }, ...packages };
}

function providerSource(tables: string[]): string {
  const functions = tables.map((name) => {
    return `  ${propertyKey(name)}: () => sampleRows(${stringLiteral(name)}),\n`;
  });
  const sampleImport = "import { sampleRows } from './lib/sampleTable.js';\n";
  return `// This file is yours: make each function return your own rows. README.md says how.
${tables.length > 0 ? sampleImport : ''}import type { Tables } from './tables.js';

export const tables: Tables = {
${functions.join('')}};
`;
}
