import { defaultExclude, defineConfig } from 'vitest/config';

// Each test here runs once for every mutant that it covers, so only the quick ones take part.
export default defineConfig({
  root: `${import.meta.dirname}/../..`,
  test: {
    include: ['tests/unit/{checks,edits,select,text,workspace}/**/*.test.ts'],
    // The first reads the source, which Stryker rewrites. The others are long property tests.
    exclude: [...defaultExclude, '**/{everyFixHasACase,fixesLoseNothing,palette}.test.ts'],
    isolate: false,
    testTimeout: 60_000,
  },
});
