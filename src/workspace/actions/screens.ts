import type { Design, Screen } from '../../design/model/design.ts';
import { addScreen, addScreenFor, updateScreen, withTarget } from '../../design/edits/screens.ts';
import type { PacketNode } from '../../protocol/packet/node.ts';
import type { Target } from '../../protocol/vocabulary/definition.ts';
import { editor } from '../open/openDesign.svelte.ts';
import { view } from '../../editor/app/view.svelte.ts';
import { focusOn } from '../../editor/browser/events.ts';

/** Commits a design whose last screen is new, and goes there. */
export function showAdded(label: string, design: Design): void {
  editor.edit(label, design, { screenIndex: design.screens.length - 1, keys: [] });
  view.mode = 'design';
  void focusOn('inspector');
}

export function newScreen(): void {
  const name = `Screen ${editor.design.screens.length + 1}`;
  showAdded(
    'Add screen',
    addScreen(editor.design, name, { kind: 'searchIs', value: name.toLowerCase() }),
  );
}

export function newScreenFor(link: PacketNode): void {
  showAdded('Add screen', addScreenFor(editor.design, link));
}

/** `typingIn` names the text box that the change comes from, if it does. */
export function changeScreen(changes: Partial<Screen>, typingIn?: string): void {
  editor.edit('Edit screen', updateScreen(editor.design, editor.screenIndex, changes), {
    typingIn,
  });
}

export function setTarget(target: Target): void {
  editor.edit('Change target', withTarget(editor.design, target), { verbatim: true });
}
