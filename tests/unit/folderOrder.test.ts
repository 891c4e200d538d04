import { ESLint } from 'eslint';
import { expect, it } from 'vitest';

const eslint = new ESLint();

it.each([
  ['src/design/edits/a.ts', "import '../model/design.ts';", []],
  ['src/design/model/a.ts', "import '../edits/ids.ts';", ['project/folder-order']],
  ['src/protocol/xml/a.ts', "void import('../../design/model/ids.ts');", ['project/folder-order']],
  ['src/workspace/a.ts', "export * from '../editor/startUp.ts';", ['project/folder-order']],
  ['src/editor/unlisted/a.ts', "import '../app/panels.ts';", ['project/folder-order']],
  ['src/workspace/a.ts', 'setTimeout(String);', ['no-restricted-globals']],
  ['src/editor/canvas/a.ts', "document.querySelector('a');", ['no-restricted-properties']],
])('the linter judges %s with %s', async (filePath, code, rules) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(rules);
});
