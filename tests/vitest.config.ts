import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  root: `${import.meta.dirname}/..`,
  // The workspace keeps its state in runes.
  plugins: [svelte({ configFile: false })],
  test: { include: ['tests/unit/**/*.test.ts'], testTimeout: 60_000 },
});
