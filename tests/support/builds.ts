import { createHash } from 'node:crypto';
import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { generateSW } from 'workbox-build';
import { scratchFolder } from './compile.ts';

const BUILD = 'dist/app';
const revisionOf = (text) => createHash('md5').update(text).digest('hex');

/** The app as another release would be: no asset has the same name, and the title is `name`. */
export function buildNamed(name: string) {
  const assets = readdirSync(join(BUILD, 'assets'));
  const renamed = (text) =>
    assets.reduce((result, asset) => result.replaceAll(asset, `${name}-${asset}`), text);
  const folder = scratchFolder();
  for (const path of readdirSync(BUILD, { recursive: true })) {
    if (statSync(join(BUILD, path)).isDirectory()) continue;
    const target = join(folder, renamed(path));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, renamed(readFileSync(join(BUILD, path), 'utf8')));
  }

  const rewrite = (path, from, to) => {
    const text = readFileSync(join(folder, path), 'utf8').replace(from, to);
    writeFileSync(join(folder, path), text);
    return text;
  };
  const page = rewrite('index.html', /<title>[^<]*/, `<title data-build="${name}">${name}`);
  rewrite('sw.js', revisionOf(readFileSync(join(BUILD, 'index.html'))), revisionOf(page));
  return folder;
}

/** Gives a build the service worker of the first release, which Workbox made from these settings. */
export async function withFirstServiceWorker(folder: string) {
  await generateSW({
    globDirectory: folder,
    swDest: join(folder, 'sw.js'),
    globPatterns: ['**/*.{html,js,css,json,svg}'],
    dontCacheBustURLsMatching: /^assets\//,
    navigateFallback: 'index.html',
    cleanupOutdatedCaches: true,
    clientsClaim: true,
    inlineWorkboxRuntime: true,
    sourcemap: false,
  });
  return folder;
}

/** Puts a build in the host's folder, and deletes all that was there. */
export function deploy(build: string, hostFolder: string) {
  rmSync(hostFolder, { recursive: true });
  cpSync(build, hostFolder, { recursive: true });
}
