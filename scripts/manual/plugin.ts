import type { Plugin } from 'vite';
import { manualFiles } from './pages.ts';

/** Puts the manual into the built app, and serves it during development. */
export const manual: Plugin = {
  name: 'manual',
  generateBundle() {
    for (const [fileName, source] of manualFiles()) {
      this.emitFile({ type: 'asset', fileName, source });
    }
  },
  configureServer({ middlewares }) {
    middlewares.use('/manual', ({ url = '' }, response, next) => {
      const text = manualFiles().get(`manual${url}`);
      if (text === undefined) return next();
      response.setHeader('Content-Type', url.endsWith('.css') ? 'text/css' : 'text/html');
      response.end(text);
    });
  },
};
