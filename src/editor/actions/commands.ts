import { lookAlikesOf } from '../../design/edits/lookAlikes.ts';
import type { Direction } from '../../design/edits/nudge.ts';
import { add, canAdd } from '../../workspace/actions/adding.ts';
import { openBlank } from '../../workspace/starting.ts';
import type { App } from '../app/context.ts';
import type { DialogName } from '../app/view.svelte.ts';
import { repeatSelection } from '../../workspace/actions/binding.ts';
import { canNudge, duplicate, movable, nudge, remove } from '../../workspace/actions/elements.ts';
import { newScreen } from '../../workspace/actions/screens.ts';
import type { OpenDesign } from '../../workspace/open/openDesign.svelte.ts';
import type { Mode } from '../../workspace/open/place.ts';
import { MODES } from '../words/modes.ts';
import { addableElements, addLabel } from './addable.ts';
import { boardCommands } from './boardCommands.ts';
import { canvasCommands, screenCommands } from './canvasCommands.ts';
import { clipboardCommands } from './clipboard.ts';
import { compareWithFile } from './compare.ts';
import { copyCode, downloadCode, savePng } from './exports.ts';
import { openAndSaveCommands } from './openAndSaveCommands.ts';
import { partCommands } from './partCommands.ts';
import type { Reach } from './shortcuts.ts';
import { styleCommands } from './styleCommands.ts';

/** The sections of the right-click menu, in order, on elements and on a screen. */
export const MENUS = {
  element: ['insert', 'clipboard', 'move', 'reuse', 'delete'],
  screen: ['insert', 'clipboard', 'screen', 'screenOrder', 'screenView', 'screenDelete'],
} as const;

export type MenuSection = (typeof MENUS)[keyof typeof MENUS][number];

export interface Command {
  label: string;
  /** Further words that the command palette finds it by. */
  otherNames?: readonly string[];
  run: () => unknown;
  /** Such as `Ctrl+Shift+Z`. Ctrl stands for ⌘ too. List them in shortcuts.ts as well. */
  keys?: string[];
  reach?: Reach;
  isEnabled?: () => boolean;
  /** Keys that the browser turns into an event of its own. They are shown, and not bound. */
  nativeKeys?: string;
  /** Puts it in the right-click menu. */
  menu?: MenuSection;
}

/** Every command by its group, for the design that is open now. */
export function commandsOf(
  app: App,
): Record<'Edit' | 'Select' | 'File' | 'Board' | 'View', Command[]> {
  return {
    Edit: editCommands(app),
    Select: selectCommands(app),
    File: fileCommands(app),
    Board: [...boardCommands(app), ...screenCommands(app)],
    View: viewCommands(app),
  };
}

export function runShortcut(app: App, keys: string): void {
  const commands = Object.values(commandsOf(app)).flat();
  const command = commands.find((each) => each.keys?.includes(keys));
  if (command?.isEnabled?.() ?? true) command?.run();
}

function onSelection(
  current: OpenDesign,
  label: string,
  run: () => unknown,
  ...keys: string[]
): Command {
  const isEnabled = (): boolean => current.mode === 'design' && movable(current).length > 0;
  return { label, run, keys, reach: 'notTyping', isEnabled };
}

export function elementCommands(
  current: OpenDesign,
): Record<Direction | 'duplicate' | 'remove', Command> {
  const moving = (label: string, direction: Direction, key: string): Command => ({
    ...onSelection(current, label, () => nudge(current, direction), key),
    isEnabled: () => current.mode === 'design' && canNudge(current, direction),
    menu: 'move',
  });
  return {
    up: moving('Move up', 'up', 'Alt+ArrowUp'),
    down: moving('Move down', 'down', 'Alt+ArrowDown'),
    out: moving('Move out of its parent', 'out', 'Alt+ArrowLeft'),
    in: moving('Move into the element above', 'in', 'Alt+ArrowRight'),
    duplicate: {
      ...onSelection(current, 'Duplicate', () => duplicate(current), 'Ctrl+D'),
      menu: 'reuse',
    },
    remove: {
      ...onSelection(current, 'Delete', () => remove(current), 'Delete', 'Backspace'),
      menu: 'delete',
    },
  };
}

function editCommands(app: App): Command[] {
  const { current } = app.workspace;
  const editText = (): unknown => app.panels.shown.preview?.editText();
  return [
    { label: 'Undo', keys: ['Ctrl+Z'], run: () => current.undo() },
    { label: 'Redo', keys: ['Ctrl+Shift+Z', 'Ctrl+Y'], run: () => current.redo() },
    {
      ...onSelection(current, 'Edit text in place', editText, 'Enter', 'F2'),
      reach: 'surface',
      menu: 'insert',
    },
    ...canvasCommands(app),
    ...clipboardCommands(app),
    ...Object.values(elementCommands(current)),
    ...styleCommands(current),
    ...Object.values(partCommands(app)),
    {
      ...onSelection(current, 'Repeat with data', () => repeatSelection(current)),
      isEnabled: () => current.mode === 'design' && lookAlikesOf(current.selected).length > 0,
      menu: 'reuse',
    },
    {
      label: 'Add a screen',
      otherNames: ['new'],
      run: () => addScreenAndName(app),
      menu: 'screen',
    },
  ];
}

export function addScreenAndName({ workspace, panels }: App): Promise<void> {
  newScreen(workspace.current);
  return panels.focus('inspector');
}

function selectCommands({ workspace: { current }, panels }: App): Command[] {
  const { outline } = current;
  const command = (
    label: string,
    key: string,
    run: () => unknown,
    reach: Reach = 'surface',
  ): Command => {
    return { label, keys: [key], run, reach, isEnabled: () => current.mode === 'design' };
  };
  return [
    command('Select next', 'ArrowDown', () => outline.step(1)),
    command('Select previous', 'ArrowUp', () => outline.step(-1)),
    command('Extend selection down', 'Shift+ArrowDown', () => outline.step(1, true)),
    command('Extend selection up', 'Shift+ArrowUp', () => outline.step(-1, true)),
    command('Fold, or select parent', 'ArrowLeft', () => outline.stepOut()),
    command('Unfold, or select first child', 'ArrowRight', () => outline.stepIn()),
    command('Select first', 'Home', () => outline.step(-Infinity)),
    command('Select last', 'End', () => outline.step(Infinity)),
    command('Select all siblings', 'Ctrl+A', () => outline.selectSiblings()),
    command('Select nothing', 'Escape', () => current.select([])),
    command('Search the palette', 'Ctrl+/', () => panels.focus('palette'), 'notTyping'),
    command('Go to the inspector', 'Ctrl+Enter', () => panels.focus('inspector'), 'notTyping'),
    command('Go to the outline', 'Shift+Enter', () => panels.focus('outline'), 'notTyping'),
  ];
}

function showing({ view }: App, dialog: DialogName): () => unknown {
  return () => (view.dialog = dialog);
}

function fileCommands(app: App): Command[] {
  const { workspace } = app;
  const { current } = workspace;
  return [
    { label: 'New blank design', run: () => openBlank(workspace, 'office') },
    { label: 'New SharePoint design', run: () => openBlank(workspace, 'sharepoint') },
    { label: 'Designs and examples', run: showing(app, 'Designs') },
    ...openAndSaveCommands(app),
    { label: 'Versions', run: showing(app, 'Versions') },
    { label: 'Compare with a file', run: () => compareWithFile(app) },
    { label: 'Paste XML', run: showing(app, 'Paste') },
    { label: 'Share a link', run: showing(app, 'Share') },
    { label: 'Export everything or the service', run: showing(app, 'Export') },
    { label: 'Service settings', run: showing(app, 'Service') },
    { label: 'Copy XML', run: () => copyCode(app, 'xml') },
    { label: 'Download XML', run: () => downloadCode(app, 'xml') },
    { label: 'Copy TypeScript', run: () => copyCode(app, 'typescript') },
    { label: 'Download TypeScript', run: () => downloadCode(app, 'typescript') },
    {
      label: 'Save the preview as PNG',
      run: () => savePng(app),
      isEnabled: () => current.mode === 'design',
    },
  ];
}

function viewCommands(app: App): Command[] {
  const { view } = app;
  const { current } = app.workspace;
  const isEnabled = (): boolean => current.mode === 'design';
  return [
    ...Object.entries(MODES).map(([mode, name]) => ({
      label: `Go to ${name}`,
      run: () => (current.mode = mode as Mode),
    })),
    { label: 'Show problems', run: () => view.showCode('problems'), isEnabled },
    {
      label: 'Open or close the code panel',
      keys: ['Ctrl+J'],
      run: () => (view.layout.isCodeOpen = !view.layout.isCodeOpen),
      isEnabled,
    },
    {
      label: 'Show widths side by side',
      run: () => (view.isSideBySide = !view.isSideBySide),
      isEnabled,
    },
    { label: 'Switch between light and dark', run: () => view.toggleTheme() },
    { label: 'Command palette', keys: ['Ctrl+K'], run: showing(app, 'Commands') },
    {
      label: 'Keyboard shortcuts',
      keys: ['?'],
      reach: 'notTyping',
      run: showing(app, 'Shortcuts'),
    },
  ];
}

export function addCommands({ workspace: { current }, panels }: App): Command[] {
  return addableElements(current.design.target).map((definition) => ({
    label: addLabel(definition),
    otherNames: definition.otherNames,
    isEnabled: () => current.mode === 'design' && canAdd(current, definition.kind),
    run: () => {
      add(current, definition.kind);
      return panels.focus('preview');
    },
  }));
}
