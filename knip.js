import { compile } from 'svelte/compiler';

/** Compiled code has the imports in the markup; the script alone has those of types. */
function importsOfView(source) {
  const { code } = compile(source, {}).js;
  return [code, ...(source.match(/^ +import (?:type |\{[^}]*\btype )[^;]*;/gm) ?? [])].join('\n');
}

export default {
  // Besides those that package.json names, these are started by their path or imported by name.
  entry: [
    'src/{main,cli/main,library/index,serviceWorker/sw}.ts',
    'src/editor/actions/laterActions.ts',
    'scripts/libraryTypes.js',
    'scripts/bench/{loading,editing,scaling,service,database,bareServer,reportHeap,plain/plain}.js',
    'scripts/bench/work.ts',
    'tests/**/*.{test,spec}.ts',
    'tests/mutation/vitest.config.ts',
    'tests/support/pretendWindows.js',
  ],
  project: ['src/**/*.{ts,svelte}', '{scripts,tests}/**/*.{js,ts}'],
  // A type in an exported function's signature is exported with it.
  ignoreExportsUsedInFile: { interface: true, type: true },
  compilers: { svelte: importsOfView },
  vitest: 'tests/vitest.config.ts',
  playwright: 'tests/playwright.config.ts',
};
