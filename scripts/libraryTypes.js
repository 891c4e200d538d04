// Writes the library's type declarations: those of its index, and of all that they refer to.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';

const SOURCE = join(import.meta.dirname, '..', 'src');
const OUT = join(import.meta.dirname, '..', 'dist', 'library', 'types');
const INDEX = join(SOURCE, 'library', 'index.ts');

const program = ts.createProgram([INDEX], {
  declaration: true,
  emitDeclarationOnly: true,
  noCheck: true,
  strict: true,
  types: [],
  allowImportingTsExtensions: true,
  lib: ['lib.es2023.d.ts'],
  module: ts.ModuleKind.NodeNext,
});

// A Set also visits what is added to it on the way.
const files = new Set([INDEX]);
for (const file of files) {
  program.emit(program.getSourceFile(file), (_, declarations) => {
    const text = declarations.replace(/(?<=['"])(\.\.?\/[^'"]+)\.ts(?=['"])/g, (_, path) => {
      files.add(join(dirname(file), `${path}.ts`));
      return `${path}.js`;
    });
    const target = join(OUT, relative(SOURCE, file)).replace(/\.ts$/, '.d.ts');
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, text);
  });
}
