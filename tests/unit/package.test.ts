import { spawn as spawnNode } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import spawn from 'cross-spawn';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { bin } from '../../package.json';
import { startServer } from '../support/command.ts';
import { compileSamples, promisedOutput, SAMPLES } from '../support/libraryDocs.ts';
import { askerOf, queryFor } from '../support/service.ts';

const NAME = 'research-pane-designer';
const outside = mkdtempSync(join(tmpdir(), 'package-test-'));
// Offline: a git install takes its build tools from the cache that installing the project filled.
const env = {
  ...process.env,
  npm_config_offline: 'true',
  npm_config_audit: 'false',
  npm_config_update_notifier: 'false',
};

/** On Windows npm and npx are batch files, which Node's own spawn does not start. */
function run(program, args, cwd) {
  const { status, error, stdout, stderr } = spawn.sync(program, args, {
    cwd,
    env,
    encoding: 'utf8',
  });
  if (status !== 0) throw error ?? new Error(`${program} ${args.join(' ')} failed:\n${stderr}`);
  return stdout;
}

afterAll(() => rmSync(outside, { recursive: true, force: true, maxRetries: 5 }));

let packed;

function tarball() {
  packed ??= JSON.parse(run('npm', ['pack', '--json', '--pack-destination', outside], '.'));
  return join(outside, packed[0].filename);
}

function projectWith(source, name) {
  const project = join(outside, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  run('npm', ['install', source()], project);
  return project;
}

/** A repository of the working tree, so that changes are tested before they are committed. */
function gitUrl() {
  const repository = join(outside, 'repository');
  const files = run('git', ['ls-files', '--cached', '--others', '--exclude-standard'], '.')
    .trim()
    .split('\n');
  for (const file of files.filter(existsSync)) cpSync(file, join(repository, file));
  run('git', ['init', '--quiet'], repository);
  run('git', ['add', '.'], repository);
  run(
    'git',
    ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-qm', 'Test'],
    repository,
  );
  return `git+${pathToFileURL(repository)}`;
}

it.each([
  ['a tarball', tarball],
  ['a git URL', gitUrl],
])(
  'installs from %s, and works outside the checkout',
  { timeout: 400_000 },
  async (kind, source) => {
    const project = projectWith(source, kind);
    const installed = join(project, 'node_modules', NAME);
    expect(readdirSync(installed).sort()).toEqual(['README.md', 'dist', 'package.json']);

    const npx = (...args) => run('npx', [NAME, ...args], project);
    const design = resolve('static/examples/contacts.json');
    npx('export', design, '--format', 'xml', '--out', 'a.xml');
    expect(npx('import', 'a.xml')).toContain('"text": "Ana Ferreira"');
    expect(npx('check', 'a.xml', '--json')).toBe('[]\n');
    npx('export', design, '--format', 'service', '--out', 'service');
    expect(existsSync(join(project, 'service/src/lib/server.ts'))).toBe(true);

    const { url, stop } = await startServer([join(installed, bin[NAME]), '--port', '0']);
    try {
      const assets = (await (await fetch(url)).text()).match(/assets\/[^"]+/g);
      for (const path of [...assets, 'sw.js', 'examples/contacts.json'])
        expect((await fetch(url + path)).status).toBe(200);
    } finally {
      stop();
    }
  },
);

describe("the library's manual", () => {
  let project, compilerOutput;
  beforeAll(() => {
    project = projectWith(tarball, 'samples');
    compilerOutput = compileSamples(project);
  }, 400_000);

  /** The samples print nothing, so they are given a free port and asked until they answer. */
  async function serving(file) {
    const probe = createServer();
    await once(probe.listen(0, '127.0.0.1'), 'listening');
    const { port } = probe.address();
    await once(probe.close(), 'close');
    const options = { cwd: project, env: { ...process.env, PORT: port }, stdio: 'inherit' };
    const child = spawnNode(process.execPath, [file], options);
    onTestFinished(() => child.kill());
    const url = `http://127.0.0.1:${port}/`;
    await vi.waitFor(() => fetch(url), 30_000);
    return url;
  }

  it('has samples that compile, but for the one that must not', () => {
    expect([...SAMPLES.keys()]).toEqual(['hello.ts', 'directory.ts', 'packets.ts', 'client.ts']);
    expect(compilerOutput).toBe('');
  });

  it('has a service of under 15 lines, which its client can ask', async () => {
    expect(SAMPLES.get('hello.ts').split('\n').length).toBeLessThan(15);
    const printed = run(process.execPath, ['client.js', await serving('hello.js')], project);
    expect(printed).toBe('Hello SUCCESS\ntrue\n');
    expect(promisedOutput('client.ts')).toBe(printed);
  });

  it('mounts a design in Express', async () => {
    const ask = askerOf(`${await serving('directory.js')}research/Query.asmx`);
    expect(await ask(queryFor('berg'))).toContain('>Ida Berg<');
  });

  it('prints what the comments of the packets sample say', () => {
    expect(run(process.execPath, ['packets.js'], project)).toBe(promisedOutput('packets.ts'));
  });
});
