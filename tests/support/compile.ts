import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';

/** Inside the project, so that generated code finds xmlbuilder2 without an install. */
export function scratchFolder() {
  const parent = resolve('test-results/generated');
  mkdirSync(parent, { recursive: true });
  return mkdtempSync(join(parent, 'run-'));
}

/** Compiles the sources strictly, in one go, and imports each. */
export async function compileAndImport(sources: string[]) {
  const folder = scratchFolder();
  const files = sources.map((source, index) => {
    writeFileSync(join(folder, `writer${index}.ts`), source);
    return join(folder, `writer${index}.ts`);
  });
  const program = ts.createProgram(files, {
    strict: true,
    noUncheckedIndexedAccess: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
  });
  const errors = ts.getPreEmitDiagnostics(program);
  if (errors.length > 0)
    throw new Error(ts.formatDiagnostics(errors.slice(0, 5), ts.createCompilerHost({})));
  program.emit();
  return Promise.all(files.map((file) => import(pathToFileURL(file.replace(/ts$/, 'js')).href)));
}
