import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';
import { folderOrder } from './scripts/lint/folderOrder.js';

const BROWSER_GLOBALS = [
  'window',
  'document',
  'navigator',
  'location',
  'localStorage',
  'sessionStorage',
  'indexedDB',
];
/** The workspace gets these from its environment, so that tests can stand in for them. */
const ENVIRONMENT_GLOBALS = [
  'setTimeout',
  'setInterval',
  'requestAnimationFrame',
  'BroadcastChannel',
  'Worker',
  'Date',
];

const rooms = [
  {
    files: ['src/**'],
    plugins: { project: { rules: { 'folder-order': folderOrder } } },
    rules: { 'project/folder-order': 'error' },
  },
  {
    files: ['src/{protocol,design,checks,service,codegen,cli,library}/**'],
    rules: { 'no-restricted-globals': ['error', ...BROWSER_GLOBALS] },
  },
  {
    files: ['src/workspace/**'],
    rules: { 'no-restricted-globals': ['error', ...BROWSER_GLOBALS, ...ENVIRONMENT_GLOBALS] },
  },
  {
    files: ['src/editor/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['querySelector', 'querySelectorAll', 'getElementById'].map((property) => ({
          object: 'document',
          property,
          message:
            'A panel looks only into its own element. Ask other panels through app/panels.ts.',
        })),
      ],
    },
  },
];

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
  rooms,
);
