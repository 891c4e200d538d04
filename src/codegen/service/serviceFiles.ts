import { devDependencies } from '../../../package.json';
import { PartModules } from '../partModules.ts';
import { capitalised, dataLiteral, stringLiteral } from '../source.ts';
import { writerSource } from '../writer.ts';
import { serviceSettingsOf } from '../../design/edits/service.ts';
import { bytesOfImage } from '../../design/files/imageFile.ts';
import { liveScreens, type Design, type KeptImage } from '../../design/model/design.ts';
import { imagePath, imagesIn } from '../../design/model/images.ts';
import { fileStem } from '../../design/model/names.ts';
import { filledListIds } from '../../design/model/references.ts';
import { libraryFiles } from './fixedFiles.ts';
import { listsSource } from './listPlans.ts';
import { namedScreens, type NamedScreen } from './namedScreens.ts';
import { providerSource } from './provider.ts';
import readme from './template/README.md?raw';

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

/** The starter service: each file's content by its path. */
export function serviceFiles(design: Design): Map<string, string | Uint8Array> {
  const screens = namedScreens(design);
  const nested = screens.filter(({ plan }) => plan.isNested);
  const lists: [string, string][] =
    nested.length > 0 ? [['src/lists.ts', listsSource(design, nested)]] : [];
  const partModules = new PartModules(design);
  const writers = screens.map(({ screen, name }): [string, string] => {
    return [
      `src/writers/${name}.ts`,
      writerSource(design, screen, { withoutSample: true, partModules }),
    ];
  });
  const parts = [...partModules.sources].map(([name, source]): [string, string] => {
    return [`src/parts/${name}.ts`, source];
  });
  return new Map<string, string | Uint8Array>([
    ['README.md', readme],
    ['.gitignore', 'node_modules/\ndist/\n'],
    ['package.json', json(manifest(design))],
    ['tsconfig.json', json(TSCONFIG)],
    ['data/tables.json', json(design.tables ?? [])],
    ['src/main.ts', mainSource(design)],
    ['src/settings.ts', settingsSource(design)],
    ['src/screens.ts', screensSource(screens)],
    ['src/provider.ts', providerSource(design, screens)],
    ...lists,
    ...writers,
    ...parts,
    ...libraryFiles(),
    ...servedImages(design).map((image) => [imagePath(image), bytesOfImage(image)] as const),
  ]);
}

function servedImages(design: Design): KeptImage[] {
  const packets = liveScreens(design).map(({ packet }) => packet);
  return imagesIn(design, packets);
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

function mainSource(design: Design): string {
  const ids = filledListIds(design);
  const filledLists = ids.length > 0 ? `, filledLists: ${dataLiteral(ids)}` : '';
  const names = servedImages(design).map(({ name }) => name);
  const images = names.length > 0 ? `, images: ${dataLiteral(names)}` : '';
  return `import { startService } from './lib/server.js';
import { screens } from './screens.js';
import { settings } from './settings.js';

startService({ settings, screens${filledLists}${images} });
`;
}

function settingsSource(design: Design): string {
  return `import type { ServiceSettings } from './lib/registration.js';

/** Office knows the provider and the service by these ids, so keep them once it is registered. */
export const settings: ServiceSettings = ${dataLiteral(serviceSettingsOf(design))};
`;
}

function definerOf({ isNested }: NamedScreen['plan']): string {
  return isNested ? 'defineNestedScreen' : 'defineScreen';
}

function screensSource(screens: NamedScreen[]): string {
  const imports = screens.map(({ name }) => {
    return `import write${capitalised(name)} from './writers/${name}.js';\n`;
  });
  const entries = screens.map(({ screen, name, plan }) => {
    const whenEmpty = screen.rows?.whenEmpty;
    const members = [
      `name: ${stringLiteral(screen.name)}`,
      `when: ${dataLiteral(screen.when, '    ')}`,
      screen.rows && `findRows: provider.find${capitalised(name)}`,
      whenEmpty !== undefined && `whenEmpty: ${stringLiteral(whenEmpty)}`,
      plan.isNested && `lists: lists.${name}Lists`,
      `write: write${capitalised(name)}`,
    ];
    const lines = members.filter(Boolean).map((member) => `    ${member},\n`);
    return `  ${definerOf(plan)}({\n${lines.join('')}  }),\n`;
  });
  const hasRows = screens.some(({ screen }) => screen.rows);
  const hasLists = screens.some(({ plan }) => plan.isNested);
  const definers = new Set(screens.map(({ plan }) => definerOf(plan)));
  return `import { ${[...definers].sort().join(', ')}, type Screen } from './lib/screen.js';
${hasLists ? "import * as lists from './lists.js';\n" : ''}${hasRows ? "import * as provider from './provider.js';\n" : ''}${imports.join('')}
/** The most specific trigger wins: a control, the whole search text, the longest prefix. */
export const screens: Screen[] = [
${entries.join('')}];
`;
}
