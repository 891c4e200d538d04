import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { scratchFolder } from '../support/compile.ts';

const COMPILES = [
  "const n: ValidNode<'P'> = { type: 'P', bold: true, children: ['a', { type: 'Char', font: 'times' }] };",
  "const n: ValidNode<'Form'> = { type: 'Form', children: [{ type: 'Hyperlink', id: 'a', action: 'requery' }] };",
  "const n: ValidNode<'Heading'> = { type: 'Heading', collapsed: true, text: [{ column: 'name' }] };",
  "const n: ValidNode<'RequeryContext'> = { type: 'RequeryContext', children: [{ type: 'Unknown', name: 'a' }] };",
  "const n: PacketNode = { type: 'Content', children: [{ type: 'Edit', limit: 'many' }] };",
];
const DOES_NOT = [
  "const n: ValidNode<'Char'> = { type: 'Char', smallcaps: true };",
  "const n: ValidNode<'Char'> = { type: 'Char', font: 'comic' };",
  "const n: ValidNode<'Content'> = { type: 'Content', children: [{ type: 'Edit' }] };",
  "const n: ValidNode<'Content'> = { type: 'Content', children: ['loose text'] };",
  "const n: ValidNode<'Form'> = { type: 'Form', children: [{ type: 'Hyperlink', url: 'a' }] };",
  "const n: ValidNode<'Form'> = { type: 'Form', children: [{ type: 'Line' }] };",
  "const n: ValidNode<'Listbox'> = { type: 'Listbox', children: [{ type: 'Option', children: [{ type: 'Frame' }] }] };",
  "const n: PacketNode = { type: 'Checkbox', checked: true };",
  "const n: PacketNode = { type: 'P', url: 'a' };",
  "const n: PacketNode = { type: 'Paragraph' };",
  'const n = (node: PacketNode) => node.txet;',
];

it('a misspelt field, a wrong value or an illegal child does not compile', () => {
  const file = join(scratchFolder(), 'nodes.ts');
  const lines = [...COMPILES, ...DOES_NOT];
  const header = `import type { PacketNode, ValidNode } from ${JSON.stringify(resolve('src/protocol/packet/node.ts'))};`;
  writeFileSync(file, [...lines.map((line) => `{ ${line} }`), header].join('\n'));
  const program = ts.createProgram([file], {
    strict: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    types: [],
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
  });
  const source = program.getSourceFile(file);
  const refused = program
    .getSemanticDiagnostics(source)
    .map(({ start }) => lines[source.getLineAndCharacterOfPosition(start).line]);
  expect([...new Set(refused)]).toEqual(DOES_NOT);
});
