import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig, normalizePath, type Plugin, type UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { manual } from './scripts/manual/plugin.ts';
import { serverRendering, svelteWithStyles } from './scripts/serverRendering.ts';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "connect-src 'self'",
  "style-src 'self'",
  "style-src-attr 'unsafe-inline'",
  "img-src 'self' data: blob: http: https:",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, so that it holds on any static host. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) => {
    const policy = `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />`;
    return html.replace('<title>', `${policy}\n    <title>`);
  },
};

const rolldownOptions = { checks: { bundlerTimings: false } };
const shared = {
  license: { fileName: 'third-party-licenses.md' },
  rolldownOptions,
};

/** Small modules that load after the first frame. Left alone, they become dozens of tiny files. */
const SHARED_FOLDERS = [
  'src/protocol/(packet|vocabulary)',
  'src/design/(model|select|parts|text|answer|edits)',
  'src/workspace',
  'src/editor/(words|browser)',
  'lucide',
  'svelte/src',
];
const SHARED_PATH = new RegExp(`/(${SHARED_FOLDERS.join('|')})/`);
const CHUNK_GROUPS = [
  { name: 'start', tags: ['$initial' as const] },
  { name: 'shared', test: (id: string) => SHARED_PATH.test(normalizePath(id)), minShareCount: 2 },
];

const app: UserConfig = {
  root: 'src',
  base: './',
  publicDir: '../static',
  cacheDir: '../node_modules/.vite',
  plugins: [
    svelte({
      configFile: false,
      compilerOptions: { runes: true, discloseVersion: false, fragments: 'tree' },
    }),
    serverRendering(),
    contentSecurityPolicy,
    manual,
    VitePWA({
      manifest: false,
      injectRegister: false,
      strategies: 'injectManifest',
      srcDir: 'serviceWorker',
      filename: 'sw.ts',
      injectManifest: { globPatterns: ['**/*.{html,js,css,json,svg,csv}'], rollupFormat: 'iife' },
      integration: {
        configureCustomSWViteBuild: (config) => {
          config.logLevel = 'warn';
        },
      },
    }),
  ],
  worker: { format: 'es', plugins: () => [serverRendering()], rolldownOptions },
  build: {
    outDir: '../dist/app',
    emptyOutDir: true,
    ...shared,
    modulePreload: {
      polyfill: false,
      // Listing what each later part imports would add 0.8 kB to the first load.
      resolveDependencies: (_file, imports) => imports.filter((name) => name.includes('shared-')),
    },
    rolldownOptions: { ...rolldownOptions, output: { codeSplitting: { groups: CHUNK_GROUPS } } },
  },
};

/** With their libraries inside, so that installing the package fetches nothing else. */
function forNode(entry: string, outDir: string): UserConfig {
  return {
    publicDir: false,
    plugins: [svelteWithStyles()],
    ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
    build: { ssr: entry, outDir, target: 'node20', ...shared },
  };
}

export default defineConfig(({ mode }) => {
  if (mode === 'command') return forNode('src/cli/main.ts', 'dist/cli');
  return mode === 'library' ? forNode('src/library/index.ts', 'dist/library') : app;
});
