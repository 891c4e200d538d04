import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Linter } from 'eslint';
import { describe, expect, it } from 'vitest';
import { scripts } from '../../package.json';
import { browserPaths } from '../../scripts/browsers.js';
import { CHROMIUM_PLACES } from '../../scripts/chromium.js';
import { scratchFolder } from '../support/compile.ts';

/** Runs a script in a Node that reports the given version and processor. */
function runAs({ version, arch = 'x64' }, script, cwd = '.') {
  const pretence = `
    Object.defineProperty(process.versions, 'node', { value: '${version}' });
    Object.defineProperty(process, 'arch', { value: '${arch}' });`;
  const preload = `data:text/javascript,${encodeURIComponent(pretence)}`;
  return spawnSync(process.execPath, ['--import', preload, script], { cwd, encoding: 'utf8' });
}

describe('the Node version', () => {
  it.each(['18.20.8', '20.9.0', '20.18.3', '21.7.3', '22.11.0', '23.11.1'])(
    '%s is refused in one line',
    (version) => {
      expect(runAs({ version }, 'scripts/checkNode.cjs')).toMatchObject({
        status: 1,
        stdout: '',
        stderr: `Node ${version} is not supported. Switch to Node 20.19+, 22.12+, or 24 and later, and run this again.\n`,
      });
    },
  );

  it.each(['20.19.0', '20.20.2', '22.12.0', '24.0.0', '26.1.0'])('%s is accepted', (version) => {
    expect(runAs({ version }, 'scripts/checkNode.cjs')).toMatchObject({ status: 0, stderr: '' });
  });

  it('is checked first, in syntax that every Node parses', () => {
    for (const name of ['start', 'test', 'build']) {
      expect(scripts[name]).toMatch(/^node scripts\/checkNode\.cjs && /);
    }
    const source = readFileSync('scripts/checkNode.cjs', 'utf8');
    const languageOptions = { ecmaVersion: 5, sourceType: 'script' };
    const linterOptions = { noInlineConfig: true };
    const messages = new Linter().verify(source, { languageOptions, linterOptions });
    expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  });
});

/** A project with the real scripts, whose npm and vite only say that they ran. */
function projectWithFakeTools() {
  const folder = scratchFolder();
  for (const path of ['scripts', 'package.json', 'package-lock.json']) {
    cpSync(path, join(folder, path), { recursive: true });
  }
  writeFileSync(join(folder, 'scripts/libraryTypes.js'), '');
  const outputs = {
    npm: ['node_modules/.package-lock.json'],
    vite: ['dist/app/index.html', 'dist/cli/main.js', 'dist/library/types'],
  };
  for (const path of ['node_modules/.bin', 'dist/app', 'dist/cli', 'dist/library']) {
    mkdirSync(join(folder, path), { recursive: true });
  }
  for (const [tool, files] of Object.entries(outputs)) {
    const writes = files.map((file) => `require('fs').writeFileSync('${file}', '');`);
    writeFileSync(join(folder, `${tool}.cjs`), `console.log('${tool}');${writes.join('')}`);
    const shim = join(folder, 'node_modules/.bin', tool);
    writeFileSync(shim, `#!/bin/sh\nnode ${tool}.cjs`, { mode: 0o755 });
    writeFileSync(`${shim}.cmd`, `@node ${tool}.cjs`);
  }
  return folder;
}

it('installs and builds again after a switch of Node or platform, and only then', () => {
  const folder = projectWithFakeTools();
  const start = (node) => runAs(node, 'scripts/start.js', folder);
  const afresh = { status: 0, stderr: 'npm\nvite\nvite\nvite\n' };
  const atOnce = { status: 0, stderr: '' };

  expect(start({ version: '22.11.0' }).stderr).toMatch(/^Node 22.11.0 is not supported.*\n$/);
  expect(start({ version: '22.12.0' })).toMatchObject(afresh);
  expect(start({ version: '22.12.0' })).toMatchObject(atOnce);
  expect(start({ version: '24.0.0' })).toMatchObject(afresh);
  expect(start({ version: '24.0.0', arch: 'arm64' })).toMatchObject(afresh);
  expect(start({ version: '24.0.0', arch: 'arm64' })).toMatchObject(atOnce);
});

it('looks for Chrome and Edge where Windows and macOS install them', () => {
  const env = {
    PATH: 'C:\\Windows;D:\\Tools',
    ProgramFiles: 'C:\\Program Files',
    'ProgramFiles(x86)': 'C:\\Program Files (x86)',
    LOCALAPPDATA: 'C:\\Users\\Ana\\AppData\\Local',
  };
  expect(browserPaths(CHROMIUM_PLACES, { platform: 'win32', env })).toEqual(
    expect.arrayContaining([
      'D:\\Tools\\chrome.exe',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
      'C:\\Users\\Ana\\AppData\\Local\\Google\\Chrome\\Application\\chrome.exe',
      'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
    ]),
  );
  expect(
    browserPaths(CHROMIUM_PLACES, { platform: 'darwin', env: { HOME: '/Users/ana' } }),
  ).toEqual(
    expect.arrayContaining([
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Users/ana/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
    ]),
  );
});
