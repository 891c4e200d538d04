import type { Direction } from '../../design/edits/nudge.ts';
import { isForTarget, type ElementDefinition } from '../../protocol/vocabulary/definition.ts';
import { DEFINITIONS } from '../../protocol/vocabulary/index.ts';
import { editInPlace } from '../canvas/textEditing.ts';
import { outline } from '../../workspace/open/outline.svelte.ts';
import { editor } from '../../workspace/open/openDesign.svelte.ts';
import { view, type DialogName, type Mode } from '../app/view.svelte.ts';
import { selectionAsText } from './clipboard.ts';
import { add, canAdd, canNudge, duplicate, movable, nudge, remove } from '../../workspace/actions/elements.ts';
import { copyCode, downloadCode, saveJson, savePng } from './exports.ts';
import { focusOn } from '../browser/events.ts';
import { chooseFile, newDesign } from '../../workspace/opening.ts';
import { newScreen } from '../../workspace/actions/screens.ts';
import { copyText } from '../browser/transfer.ts';

/** Where a shortcut works: anywhere, outside text boxes, or only in the outline and the preview. */
export type Reach = 'anywhere' | 'notTyping' | 'surface';

export interface Command {
  label: string;
  run: () => unknown;
  /** Such as `Ctrl+Shift+Z`. Ctrl stands for ⌘ too. */
  keys?: string[];
  reach?: Reach;
  isEnabled?: () => boolean;
}

export const MODES: Record<Mode, string> = {
  design: 'Design',
  data: 'Data',
  overview: 'Overview',
  try: 'Try it',
};

const isDesigning = (): boolean => view.mode === 'design';
const hasSelection = (): boolean => isDesigning() && movable().length > 0;
const showing = (dialog: DialogName) => (): unknown => (view.dialog = dialog);

function onSelection(label: string, run: () => unknown, ...keys: string[]): Command {
  return { label, run, keys, reach: 'notTyping', isEnabled: hasSelection };
}

function onSurface(label: string, run: () => unknown, ...keys: string[]): Command {
  return { label, run, keys, reach: 'surface', isEnabled: isDesigning };
}

function moving(label: string, direction: Direction, key: string): Command {
  return {
    ...onSelection(label, () => nudge(direction), key),
    isEnabled: () => hasSelection() && canNudge(direction),
  };
}

export const elementCommands = {
  up: moving('Move up', 'up', 'Alt+ArrowUp'),
  down: moving('Move down', 'down', 'Alt+ArrowDown'),
  out: moving('Move out of its parent', 'out', 'Alt+ArrowLeft'),
  in: moving('Move into the element above', 'in', 'Alt+ArrowRight'),
  duplicate: onSelection('Duplicate', duplicate, 'Ctrl+D'),
  remove: onSelection('Delete', () => remove(), 'Delete', 'Backspace'),
};

export const COMMANDS: Record<string, Command[]> = {
  Edit: [
    { label: 'Undo', keys: ['Ctrl+Z'], run: () => editor.undo() },
    { label: 'Redo', keys: ['Ctrl+Shift+Z', 'Ctrl+Y'], run: () => editor.redo() },
    { ...onSurface('Edit text in place', editInPlace, 'Enter', 'F2'), isEnabled: hasSelection },
    ...Object.values(elementCommands),
    onSelection('Copy elements', () => copyText(selectionAsText(), 'the selection')),
    { label: 'Add a screen', run: newScreen },
  ],
  Select: [
    onSurface('Select next', () => outline.step(1), 'ArrowDown'),
    onSurface('Select previous', () => outline.step(-1), 'ArrowUp'),
    onSurface('Extend selection down', () => outline.step(1, true), 'Shift+ArrowDown'),
    onSurface('Extend selection up', () => outline.step(-1, true), 'Shift+ArrowUp'),
    onSurface('Fold, or select parent', () => outline.stepOut(), 'ArrowLeft'),
    onSurface('Unfold, or select first child', () => outline.stepIn(), 'ArrowRight'),
    onSurface('Select first', () => outline.step(-Infinity), 'Home'),
    onSurface('Select last', () => outline.step(Infinity), 'End'),
    onSurface('Select all siblings', () => outline.selectSiblings(), 'Ctrl+A'),
    onSurface('Select nothing', () => editor.select([]), 'Escape'),
    { ...onSurface('Search the palette', () => focusOn('palette'), '/'), reach: 'notTyping' },
    {
      ...onSurface('Go to the inspector', () => focusOn('inspector'), 'Ctrl+Enter'),
      reach: 'notTyping',
    },
    {
      ...onSurface('Go to the outline', () => focusOn('outline'), 'Shift+Enter'),
      reach: 'notTyping',
    },
  ],
  File: [
    { label: 'New blank design', run: () => newDesign('office') },
    { label: 'New SharePoint design', run: () => newDesign('sharepoint') },
    { label: 'Designs and examples', run: showing('Designs') },
    { label: 'Open a file', keys: ['Ctrl+O'], run: chooseFile },
    { label: 'Paste XML', run: showing('Paste') },
    { label: 'Save JSON', keys: ['Ctrl+S'], run: saveJson },
    { label: 'Share a link', run: showing('Share') },
    { label: 'Service settings and download', run: showing('Service') },
    { label: 'Copy XML', run: () => copyCode('xml') },
    { label: 'Download XML', run: () => downloadCode('xml') },
    { label: 'Copy TypeScript', run: () => copyCode('typescript') },
    { label: 'Download TypeScript', run: () => downloadCode('typescript') },
    { label: 'Save the preview as PNG', run: savePng, isEnabled: isDesigning },
  ],
  View: [
    ...Object.entries(MODES).map(([mode, name]) => ({
      label: `Go to ${name}`,
      run: () => (view.mode = mode as Mode),
    })),
    { label: 'Show problems', run: () => (view.codeTab = 'problems'), isEnabled: isDesigning },
    {
      label: 'Show widths side by side',
      run: () => (view.isSideBySide = !view.isSideBySide),
      isEnabled: isDesigning,
    },
    { label: 'Switch between light and dark', run: () => view.toggleTheme() },
    { label: 'Command palette', keys: ['Ctrl+K'], run: showing('Commands') },
    { label: 'Keyboard shortcuts', keys: ['?'], reach: 'notTyping', run: showing('Shortcuts') },
  ],
};

/** What the palette offers for the design's target. */
export function addableElements(): ElementDefinition[] {
  return DEFINITIONS.filter(
    (definition) =>
      definition.starter && !definition.isPart && isForTarget(definition, editor.design.target),
  );
}

/** "Add Search link (NewQuery)": the designer's word, and the XML name where it differs. */
export function addLabel({ label, type }: ElementDefinition): string {
  return label === type ? `Add ${label}` : `Add ${label} (${type})`;
}

export function addCommands(): Command[] {
  return addableElements().map((definition) => ({
    label: addLabel(definition),
    isEnabled: () => isDesigning() && canAdd(definition.kind),
    run: () => {
      add(definition.kind);
      return focusOn('preview');
    },
  }));
}
