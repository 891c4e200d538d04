// The screen and the mode as they stand after the # of the address.
import type { OpenDesign } from './open/openDesign.svelte.ts';

/** Empty for the first screen in Design. The screen goes by its id, which a rename leaves alone. */
export function fragmentOf({ mode, screen, screenIndex }: OpenDesign): string {
  const parameters = new URLSearchParams();
  if (mode !== 'design') parameters.set('mode', mode);
  if (screenIndex > 0) parameters.set('screen', screen.id);
  return parameters.toString();
}

/** A mode or a screen that does not exist is taken as left out. */
export function goToFragment(current: OpenDesign, fragment: string): void {
  const parameters = new URLSearchParams(fragment);
  const mode = parameters.get('mode');
  const found = current.design.screens.findIndex(({ id }) => id === parameters.get('screen'));
  const screenIndex = Math.max(found, 0);
  current.mode = mode === 'try' || mode === 'data' ? mode : 'design';
  if (screenIndex !== current.screenIndex) current.select([], screenIndex);
}

/** Whether it is that of a shared link. */
export function holdsDesign(fragment: string): boolean {
  return new URLSearchParams(fragment).has('design');
}

/** Whether it is that of a link to a prototype, even one that was cut off before its design. */
export function isPresentation(fragment: string): boolean {
  return new URLSearchParams(fragment).get('mode') === 'present';
}
