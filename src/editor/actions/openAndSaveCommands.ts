import type { App } from '../app/context.ts';
import { canEditFiles } from '../browser/fileAccess.ts';
import type { Command } from './commands.ts';
import { saveJson } from './exports.ts';

/** Ctrl+O and Ctrl+S work on the file itself where the browser allows it, and else on copies. */
export function openAndSaveCommands(app: App): Command[] {
  const { current } = app.workspace;
  const open = { label: 'Open a file', run: () => app.panels.shown.fileChooser?.open() };
  const download = { label: 'Save JSON', run: () => saveJson(current) };
  if (!canEditFiles()) {
    return [
      { ...open, keys: ['Ctrl+O'] },
      { ...download, keys: ['Ctrl+S'] },
    ];
  }
  const load = (): Promise<typeof import('./files.ts')> => import('./files.ts');
  return [
    open,
    {
      label: 'Open to edit in place',
      keys: ['Ctrl+O'],
      run: async () => (await load()).chooseAndOpen(app),
    },
    {
      label: 'Save to file',
      keys: ['Ctrl+S'],
      run: async () => (await load()).filesOf(app).save(current),
    },
    { label: 'Save as', run: async () => (await load()).filesOf(app).saveAs(current) },
    download,
  ];
}
