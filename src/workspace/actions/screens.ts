import {
  addScreen,
  duplicateScreen,
  updateScreen,
  withTarget,
} from '../../design/edits/screens.ts';
import type { Design, Screen } from '../../design/model/design.ts';
import type { Target } from '../../protocol/vocabulary/definition.ts';
import type { OpenDesign } from '../open/openDesign.svelte.ts';

/** Commits a design whose last screen is new, and goes there. */
function showAdded(current: OpenDesign, label: string, design: Design): void {
  current.edit(label, design, { mode: 'design', screenIndex: design.screens.length - 1, keys: [] });
}

export function newScreen(current: OpenDesign): void {
  const name = `Screen ${current.design.screens.length + 1}`;
  showAdded(
    current,
    'Add screen',
    addScreen(current.design, name, { kind: 'searchIs', value: name.toLowerCase() }),
  );
}

export function copyScreen(current: OpenDesign): void {
  showAdded(current, 'Duplicate screen', duplicateScreen(current.design, current.screenIndex));
}

/** `typingIn` names the text box that the change comes from, if it does. */
export function changeScreen(
  current: OpenDesign,
  changes: Partial<Screen>,
  typingIn?: string,
): void {
  current.edit('Edit screen', updateScreen(current.design, current.screenIndex, changes), {
    typingIn,
  });
}

export function setTarget(current: OpenDesign, target: Target): void {
  current.edit('Change target', withTarget(current.design, target), { verbatim: true });
}
