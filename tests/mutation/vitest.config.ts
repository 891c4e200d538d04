import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defaultExclude, defineConfig } from 'vitest/config';

// Each test here runs once for every mutant that it covers, so only the quick ones take part.
export default defineConfig({
  root: `${import.meta.dirname}/../..`,
  plugins: [svelte({ configFile: false })],
  test: {
    include: ['tests/unit/{checks,edits,select,text,workspace}/**/*.test.ts'],
    // The first reads the source, which Stryker rewrites. The second is one long property test.
    exclude: [...defaultExclude, '**/{everyFixHasACase,fixesLoseNothing}.test.ts'],
    env: { QUICK_TESTS_ONLY: 'yes' },
    isolate: false,
    testTimeout: 60_000,
  },
});
