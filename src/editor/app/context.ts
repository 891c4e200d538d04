import { createContext } from 'svelte';
import type { OpenDesign } from '../../workspace/open/openDesign.svelte.ts';
import type { Workspace } from '../../workspace/workspace.svelte.ts';
import type { Dragging } from '../drag/dragging.ts';
import type { Workers } from '../workers/clients.ts';
import type { Panels } from './panels.ts';
import type { View } from './view.svelte.ts';

/** All that a view or a command may use. There is one for each tab. */
export interface App {
  workspace: Workspace;
  view: View;
  panels: Panels;
  dragging: Dragging;
  workers: Workers;
}

export const [getApp, setApp] = createContext<App>();

/** For the views of one design, which are made anew when another design opens. */
export function getOpenDesign(): OpenDesign {
  return getApp().workspace.current;
}
