// Most actions load after the first paint. What the user asks for before then waits in line.
import type { OpenDesign } from '../../workspace/open/openDesign.svelte.ts';
import { reportNotLoaded } from '../browser/notLoaded.ts';

export type Actions = typeof import('./laterActions.ts');
type Selection = Pick<OpenDesign, 'keys' | 'screenIndex'>;

interface Request {
  current: OpenDesign;
  /** The user may select something else while the request waits. */
  selection: Selection;
  run: (actions: Actions) => unknown;
}

let loaded: Actions | undefined;
let waiting: Request[] = [];

export function loadedActions(): Actions | undefined {
  return loaded;
}

/** Runs at once if the actions have loaded, and otherwise in its turn when they have. */
export function withActions(current: OpenDesign, run: Request['run']): void {
  if (loaded) {
    run(loaded);
    return;
  }
  waiting.push({ current, selection: selectionOf(current), run });
  void current.notices.during('Loading', loadActions());
}

/** For an action that needs no loading, but must not overtake those that wait. */
export function inTurn(current: OpenDesign, run: () => unknown): void {
  if (waiting.length > 0) withActions(current, run);
  else run();
}

export async function loadActions(): Promise<void> {
  try {
    loaded = await import('./laterActions.ts');
  } catch {
    if (waiting[0]) reportNotLoaded(waiting[0].current.notices);
  }
  const requests = waiting;
  waiting = [];
  if (loaded) catchUp(requests, loaded);
}

/** A request acts on what the user had selected, or else on what the request before it selects. */
function catchUp(requests: Request[], actions: Actions): void {
  for (const current of new Set(requests.map((request) => request.current))) {
    const latest = selectionOf(current);
    let chosen = latest;
    const follow = (selection: Selection): void => {
      if (selection.keys !== chosen.keys) {
        current.select(
          selection.keys,
          Math.min(selection.screenIndex, current.design.screens.length - 1),
        );
      }
      chosen = selection;
    };
    for (const { selection, run } of requests.filter((request) => request.current === current)) {
      follow(selection);
      run(actions);
    }
    follow(latest);
  }
}

function selectionOf({ keys, screenIndex }: OpenDesign): Selection {
  return { keys, screenIndex };
}
