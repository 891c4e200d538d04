import type { ElementDefinition } from '../../protocol/vocabulary/definition.ts';

/** Where the manual explains each subject: a page of docs/ and its heading. */
export const HELP = {
  editing: 'editing.html',
  tables: 'tables.html',
  'Try it': 'screens.html#try-it',
  screens: 'screens.html#which-screen-answers',
  rows: 'screens.html#rows',
  repeats: 'screens.html#repeats',
  problems: 'problems.html',
  comparing: 'comparing.html',
  versions: 'versions.html',
  'known designs': 'versions.html#opening-a-design-that-you-already-have',
  saving: 'editing.html#saving',
  files: 'editing.html#files',
  sharing: 'editing.html#sharing',
  exports: 'exports.html',
  'opening XML': 'opening.html',
  registration: 'services.html#registration',
} as const;

export type HelpSubject = keyof typeof HELP;

export function elementHelp({ kind }: ElementDefinition): string {
  return kind === 'Unknown' ? 'opening.html#what-is-kept' : `elements.html#${kind.toLowerCase()}`;
}
