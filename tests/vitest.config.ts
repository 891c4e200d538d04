import { defineConfig } from 'vitest/config';

export default defineConfig({
  root: `${import.meta.dirname}/..`,
  test: { include: ['tests/unit/**/*.test.ts'], testTimeout: 60_000 },
});
