import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

/** What each folder of src/ may import besides itself. */
const layers = {
  protocol: [],
  design: ['protocol'],
  checks: ['design', 'protocol'],
  codegen: ['design', 'protocol'],
  pane: ['protocol'],
  editor: ['protocol', 'design', 'checks', 'codegen', 'pane'],
  cli: ['protocol', 'design', 'checks', 'codegen'],
};

const layerRules = Object.entries(layers).map(([layer, allowed]) => {
  const forbidden = Object.keys(layers).filter((name) => ![layer, ...allowed].includes(name));
  const pattern = {
    regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
    message: `${layer}/ may import only: ${allowed.join(', ') || 'itself'}.`,
  };
  const touchesDom = layer === 'pane' || layer === 'editor';
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [pattern] }],
      'no-restricted-globals': touchesDom ? 'off' : ['error', 'window', 'document', 'navigator'],
    },
  };
});

export default ts.config(
  { ignores: ['dist', '.scratch', 'test-results'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  layerRules,
);
