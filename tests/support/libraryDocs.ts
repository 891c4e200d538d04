// The samples of docs/library.md, in a project that has installed the package.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const SETTINGS = {
  compilerOptions: { strict: true, module: 'NodeNext', target: 'ES2022', types: ['node'] },
};

/** By the file name in each sample's first line. */
export const SAMPLES = new Map(
  [...readFileSync('docs/library.md', 'utf8').matchAll(/```ts\r?\n\/\/ (\S+)\r?\n(.*?)```/gs)].map(
    ([, name, source]) => [name, source],
  ),
);

/** What the comments after a sample's `console.log` calls say that it prints. */
export function promisedOutput(name: string) {
  const lines = [...SAMPLES.get(name).matchAll(/^console\.log\(.*\); \/\/ (.*)$/gm)];
  return lines.map(([, text]) => `${text}\n`).join('');
}

/** Gives what the compiler printed. */
export function compileSamples(project: string) {
  for (const [name, source] of SAMPLES) writeFileSync(join(project, name), source);
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ ...SETTINGS, include: ['*.ts'] }));
  copyFileSync('static/examples/contacts.json', join(project, 'contacts.json'));
  mkdirSync(join(project, 'node_modules/@types'));
  for (const name of ['express', '@types/express', '@types/node']) {
    symlinkSync(resolve('node_modules', name), join(project, 'node_modules', name), 'junction');
  }
  const compiler = resolve('node_modules/typescript/bin/tsc');
  const { stdout } = spawnSync(process.execPath, [compiler], { cwd: project, encoding: 'utf8' });
  return stdout;
}
