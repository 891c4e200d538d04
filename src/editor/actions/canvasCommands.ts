import { useAlternative } from '../../workspace/actions/connections.ts';
import { deleteScreen } from '../../workspace/actions/deletion.ts';
import type { App } from '../app/context.ts';
import type { Command } from './commands.ts';

/** Those that open something over the canvas. */
export function canvasCommands({ workspace: { current }, panels }: App): Command[] {
  const isEnabled = (): boolean => current.mode === 'design';
  return [
    {
      label: 'Insert here',
      keys: ['/'],
      reach: 'notTyping',
      menu: 'insert',
      isEnabled,
      run: () => panels.shown.popups?.insert(),
    },
    {
      label: 'Open the right-click menu',
      keys: ['Shift+F10', 'ContextMenu'],
      reach: 'surface',
      isEnabled,
      run: () => panels.shown.popups?.menu(),
    },
    { label: 'Find', keys: ['Ctrl+F'], isEnabled, run: () => panels.shown.popups?.find('find') },
    {
      label: 'Find and replace',
      keys: ['Ctrl+H'],
      isEnabled,
      run: () => panels.shown.popups?.find('replace'),
    },
  ];
}

export function screenCommands({ workspace: { current }, panels }: App): Command[] {
  const isDesigning = (): boolean => current.mode === 'design';
  return [
    {
      label: 'Rename the screen',
      menu: 'screen',
      isEnabled: isDesigning,
      run: () => {
        current.select([]);
        return panels.focus('inspector');
      },
    },
    {
      label: 'Use this alternative',
      menu: 'screen',
      isEnabled: () => isDesigning() && current.screen.alternativeOf !== undefined,
      run: () => useAlternative(current),
    },
    {
      label: 'Delete the screen',
      menu: 'screenDelete',
      isEnabled: () => isDesigning() && current.design.screens.length > 1,
      run: () => {
        deleteScreen(current);
        return panels.focus('preview');
      },
    },
  ];
}
