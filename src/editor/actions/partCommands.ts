import { movable } from '../../workspace/actions/elements.ts';
import {
  addPart,
  detach,
  selectedUses,
  shareSelection,
} from '../../workspace/actions/sharedParts.ts';
import type { App } from '../app/context.ts';
import type { Command } from './commands.ts';

export function partCommands({
  workspace: { current },
  panels,
}: App): Record<'make' | 'detach', Command> {
  const isDesigning = (): boolean => current.mode === 'design';
  return {
    make: {
      label: 'Make a shared part',
      keys: ['Ctrl+G'],
      menu: 'reuse',
      reach: 'notTyping',
      isEnabled: () => isDesigning() && movable(current).length > 0,
      run: async () => {
        if (!shareSelection(current)) return;
        await panels.shown.inspector?.load();
        await panels.focus('partName');
      },
    },
    detach: {
      label: 'Detach from the shared part',
      keys: ['Ctrl+Shift+G'],
      menu: 'reuse',
      reach: 'notTyping',
      isEnabled: () => isDesigning() && selectedUses(current).length > 0,
      run: () => {
        const [innermost] = selectedUses(current);
        if (innermost) detach(current, innermost);
      },
    },
  };
}

export function addPartCommands({ workspace: { current }, panels }: App): Command[] {
  return (current.design.parts ?? []).map((part) => ({
    label: `Add shared part ${part.name}`,
    isEnabled: () => current.mode === 'design',
    run: () => {
      addPart(current, part);
      return panels.focus('preview');
    },
  }));
}
