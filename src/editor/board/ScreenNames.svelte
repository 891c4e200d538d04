<!-- What a screen's name does, as a frame's does in Figma: it drags, renames, duplicates and deletes. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { on } from 'svelte/events';
  import type { Screen } from '../../design/model/design.ts';
  import { placeScreen } from '../../workspace/actions/connections.ts';
  import { deleteScreen } from '../../workspace/actions/deletion.ts';
  import { copyScreen } from '../../workspace/actions/screens.ts';
  import { keysOf } from '../actions/keyboard.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import { targetOf } from '../browser/events.ts';
  import type { Arrangement } from './arrangement.svelte.ts';
  import type { Camera } from './camera.svelte.ts';
  import { followPointer } from './followPointer.ts';
  import { landingAt, type Landing } from './landing.ts';

  interface Props {
    arrangement: Arrangement;
    camera: Camera;
    /** Called just before the screens change places. */
    onreorder: () => void;
  }

  const { arrangement, camera, onreorder }: Props = $props();
  const { panels } = getApp();
  const current = getOpenDesign();

  const rename = (): Promise<void> => panels.focus('inspector');
  const KEYS: Record<string, () => unknown> = {
    Enter: rename,
    F2: rename,
    'Ctrl+D': duplicate,
    Delete: remove,
    Backspace: remove,
  };

  let landing = $state.raw<Landing>();

  $effect(() => {
    const { viewport } = camera;
    const stops = [
      on(viewport, 'pointerdown', drag),
      on(viewport, 'dblclick', (event) => namedBy(event) && rename()),
      on(viewport, 'keydown', onkeydown),
    ];
    return () => stops.forEach((stop) => stop());
  });

  function namedBy(event: Event): Screen | undefined {
    const name = targetOf(event)?.closest<HTMLElement>('[data-name-of]');
    return arrangement.screens.find(({ id }) => id === name?.dataset.nameOf);
  }

  function onkeydown(event: KeyboardEvent): void {
    const screen = namedBy(event);
    const run = screen && KEYS[keysOf(event)];
    // The arrow keys may have gone on from the name to an element.
    if (!run || (screen === current.screen && current.keys.length > 0)) return;
    event.preventDefault();
    current.select([], current.design.screens.indexOf(screen));
    run();
  }

  function duplicate(): Promise<void> {
    copyScreen(current);
    return focusName();
  }

  async function focusName(): Promise<void> {
    await tick();
    const name = camera.viewport.querySelector<HTMLElement>('[data-name-of][aria-current=true]');
    name?.focus({ preventScroll: true });
  }

  function remove(): Promise<void> {
    deleteScreen(current);
    return panels.focus('preview');
  }

  function drag(press: PointerEvent): void {
    const screen = namedBy(press);
    if (press.button !== 0 || !screen) return;
    followPointer(press, {
      move: (event) => {
        camera.panFromEdge(event);
        const { screens, boxes } = arrangement;
        landing = landingAt(camera.stagePoint(event), screen, screens, boxes);
      },
      end: (release) => {
        if (release && landing) {
          onreorder();
          placeScreen(current, screen, landing.target);
          void focusName();
        }
        landing = undefined;
      },
    });
  }
</script>

{#if landing}
  {@const { x, y, height } = landing}
  <div class="landing" style:translate="{x}px {y}px" style:height="{height}px"></div>
{/if}

<style>
  .landing {
    position: absolute;
    z-index: 3;
    top: 0;
    left: -2px;
    width: 4px;
    border-radius: 2px;
    background: var(--accent-solid);
  }
</style>
