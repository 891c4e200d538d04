import { boardOrder } from '../../design/answer/flow.ts';
import { isEqual } from '../../design/model/plainData.ts';
import { neighbourOf } from '../../design/edits/screenOrder.ts';
import type { App } from '../app/context.ts';
import { arrangeByFlow, placeScreen, stepToScreen } from '../../workspace/actions/connections.ts';
import { copyScreen } from '../../workspace/actions/screens.ts';
import type { Command } from './commands.ts';

const PAN_STEP = 120;

export function boardCommands({ workspace: { current }, view, panels }: App): Command[] {
  const command = (label: string, run: () => unknown, ...keys: string[]): Command => {
    return { label, run, keys, reach: 'surface', isEnabled: () => current.mode === 'design' };
  };
  // Ctrl and plus stays the browser's outside the board, but these keys have no other use.
  const zooming = (label: string, run: () => unknown, ...keys: string[]): Command => {
    return { ...command(label, run, ...keys), reach: 'notTyping' };
  };
  const pan = (direction: string, x: number, y: number): Command => {
    const run = (): void => panels.shown.board?.panBy(x * PAN_STEP, y * PAN_STEP);
    return command(`Pan ${direction.toLowerCase()}`, run, `Ctrl+Arrow${direction}`);
  };
  const goToScreen = (direction: 1 | -1): Promise<void> => {
    stepToScreen(current, direction);
    return panels.focus('preview');
  };
  const move = (direction: 1 | -1): Promise<void> => {
    placeScreen(
      current,
      current.screen,
      neighbourOf(current.order.screens, current.screen, direction),
    );
    return panels.focus('preview');
  };
  const arrange = async (): Promise<void> => {
    arrangeByFlow(current);
    await panels.focus('preview');
    panels.shown.board?.fit('all');
  };
  return [
    command('Zoom in', () => panels.shown.board?.stepZoom(1), 'Ctrl+=', 'Ctrl++', '+', '='),
    command('Zoom out', () => panels.shown.board?.stepZoom(-1), 'Ctrl+-', '-'),
    command('Zoom to 100%', () => panels.shown.board?.zoomTo(1), 'Shift+0', 'Ctrl+0'),
    zooming('Fit all screens', () => panels.shown.board?.fit('all'), 'Shift+1'),
    {
      ...zooming('Fit this screen', () => panels.shown.board?.fit('screen'), 'Shift+2'),
      menu: 'screenView',
    },
    pan('Left', -1, 0),
    pan('Right', 1, 0),
    pan('Up', 0, -1),
    pan('Down', 0, 1),
    command('Go to the next screen', () => goToScreen(1), 'PageDown'),
    command('Go to the previous screen', () => goToScreen(-1), 'PageUp'),
    { ...command('Move the screen left', () => move(-1), 'Alt+PageUp'), menu: 'screenOrder' },
    { ...command('Move the screen right', () => move(1), 'Alt+PageDown'), menu: 'screenOrder' },
    {
      ...command('Arrange the screens by their flow', arrange),
      isEnabled: () =>
        !!current.design.isArranged || !isEqual(boardOrder(current.design), current.order.screens),
      menu: 'screenOrder',
    },
    {
      ...command('Duplicate the screen as an alternative', () => copyScreen(current)),
      menu: 'screen',
    },
    {
      ...command('Show one screen alone, or all', () => (view.isAlone = !view.isAlone)),
      menu: 'screenView',
    },
  ];
}
