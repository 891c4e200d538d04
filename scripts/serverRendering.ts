// The app draws the pane's views in the page, and also writes them as HTML for the handover.
// Svelte compiles a view for only one of the two in a build, so the second gets a build of its own.
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { join } from 'node:path';
import { build, normalizePath, type Plugin } from 'vite';

const ROOT = join(import.meta.dirname, '..');
const ENTRY = normalizePath(join(ROOT, 'src/handover/renderPage.ts'));

/** Compiles views so that rendering them to HTML gives their styles too. */
export function svelteWithStyles(): Plugin[] {
  return svelte({ configFile: false, emitCss: false, compilerOptions: { css: 'injected' } });
}

/** Svelte asks for this only to render asynchronous views, of which we have none. */
const withoutAsyncHooks: Plugin = {
  name: 'without-async-hooks',
  enforce: 'pre',
  resolveId: (id) => (id === 'node:async_hooks' ? '\0async-hooks' : undefined),
  load: (id) => (id === '\0async-hooks' ? 'export {};' : undefined),
};

/** Puts one bundle, compiled for rendering to HTML, in the place of renderPage.ts. */
export function serverRendering(): Plugin {
  return {
    name: 'server-rendering',
    enforce: 'pre',
    async load(id) {
      if (id !== ENTRY) return undefined;
      const result = await build({
        configFile: false,
        root: ROOT,
        publicDir: false,
        logLevel: 'warn',
        plugins: [svelteWithStyles(), withoutAsyncHooks],
        ssr: { noExternal: true },
        define: { 'process.env.NODE_ENV': '"production"' },
        build: {
          ssr: ENTRY,
          write: false,
          rolldownOptions: { checks: { bundlerTimings: false }, output: { codeSplitting: false } },
        },
      });
      if (!('output' in result)) throw new Error('The handover page did not give one bundle.');
      return result.output[0].code;
    },
  };
}
