<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import Canvas from '../canvas/Canvas.svelte';
  import { Drawing } from '../canvas/drawing.svelte.ts';
  import Lazy from '../widgets/Lazy.svelte';
  import BoardBar from './BoardBar.svelte';
  import ScreenCard from './ScreenCard.svelte';
  import type { Screen } from '../../design/model/design.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import { Arrangement } from './arrangement.svelte.ts';
  import { Camera } from './camera.svelte.ts';
  import { topOfWires, type Box } from './layout.ts';

  const { workspace, view, panels } = getApp();
  const current = getOpenDesign();
  const arrangement = new Arrangement(current, view);
  const drawing = new Drawing(current);
  /** At first the whole service is shown only if its text can still be read. */
  const LEAST_FIRST_ZOOM = 0.7;

  let viewport = $state<HTMLElement>();
  let aimedAt = $state.raw<Screen>();
  const drawn = new SvelteSet<string>();
  const camera = $derived(viewport && new Camera(viewport));
  const zoom = $derived(camera?.zoom ?? 1);
  const { size, boxes, currentId } = $derived(arrangement);

  // Scrolling pans the board from the first frame, and the other gestures follow it.
  let gestures = $state.raw<typeof import('./gestures.ts')>();
  void workspace.notices.idle().then(async () => (gestures = await import('./gestures.ts')));
  $effect(() => camera && gestures?.listenToGestures(camera));

  $effect(() => {
    if (!camera) return;
    return panels.register('board', {
      zoom: () => camera.zoom,
      zoomTo: (next) => camera.zoomTo(next),
      stepZoom: (direction) => camera.step(direction),
      panBy: (x, y) => camera.panBy(x, y),
      fit,
    });
  });

  // Starts afresh when the board changes between one screen and all.
  $effect(() => {
    void [arrangement.isAlone, view.isSideBySide];
    if (!camera) return;
    let isFirst = true;
    const observer = new ResizeObserver(() => {
      const wasInView = camera.showed(currentBox());
      camera.measure();
      if (isFirst) showFirstView(camera);
      else if (wasInView && !camera.showed(currentBox())) camera.reveal(currentBox());
      isFirst = false;
    });
    observer.observe(camera.viewport);
    return () => observer.disconnect();
  });

  // When screens change places, the current one stays where it is on the display.
  let isReordering = false;
  let lastBoxes: typeof boxes | undefined;
  $effect(() => {
    const [before, after] = [lastBoxes, boxes].map((each) => each?.get(untrack(() => currentId)));
    lastBoxes = boxes;
    const hasMoved = before && after && (before.x !== after.x || before.y !== after.y);
    if (hasMoved && !isReordering)
      untrack(() => camera?.panBy((after.x - before.x) * zoom, (after.y - before.y) * zoom));
    isReordering = false;
  });

  let lastId = untrack(() => currentId);
  $effect(() => {
    drawn.add(currentId);
    drawing.resume();
    if (currentId !== lastId) void tick().then(revealCurrent);
    lastId = currentId;
  });

  // One screen for each frame keeps the start quick, and the editor usable meanwhile.
  const nextToDraw = $derived(arrangement.ids.find((id) => !drawn.has(id)));
  $effect(() => {
    const id = nextToDraw;
    if (id !== undefined) void workspace.notices.idle().then(() => drawn.add(id));
  });

  function currentBox(): Box {
    return boxes.get(currentId) ?? wholeBox();
  }

  /** What the pointer has just picked must not move away from under it. */
  function revealCurrent(): void {
    const isPointedAt = viewport?.querySelector('.current:hover, [data-port]:hover');
    if (!isPointedAt) camera?.reveal(currentBox());
  }

  /** Without the part of the lane that no wire of a small board reaches. */
  function wholeBox(): Box {
    const y = topOfWires(arrangement.screens.length);
    return { x: 0, y, width: size.width, height: size.height - y };
  }

  function showFirstView(lens: Camera): void {
    const all = wholeBox();
    const across = Math.min(lens.zoomToFit({ width: all.width, height: 1 }), 1);
    if (across >= LEAST_FIRST_ZOOM || arrangement.isAlone) return lens.frame(all, across);
    lens.frame(all, 1);
    lens.reveal(currentBox());
  }

  function fit(what: 'all' | 'screen'): void {
    const box = what === 'all' ? wholeBox() : currentBox();
    camera?.frame(box, Math.min(camera.zoomToFit(box), 2), 'middle');
  }
</script>

<div class="fill">
  <BoardBar {zoom} />
  <div class="fill area">
    <Canvas {drawing}>
      <section class="scroll viewport" aria-label="Board" data-viewport bind:this={viewport}>
        <div
          class="room"
          style:width="{size.width * zoom}px"
          style:height="{size.height * zoom}px"
          style:padding="{camera?.margin.y}px {camera?.margin.x}px"
        >
          <div class="stage" style:scale={zoom === 1 ? undefined : zoom}>
            {#each arrangement.screens as screen (screen.id)}
              <ScreenCard
                {screen}
                {arrangement}
                {drawing}
                {zoom}
                isDrawn={drawn.has(screen.id)}
                isAimedAt={screen === aimedAt}
              />
            {/each}
            {#await workspace.notices
              .idle()
              .then(() => import('./Wires.svelte')) then { default: Wires }}
              {#if camera}<Wires {arrangement} {camera} bind:aimedAt />{/if}
            {/await}
            {#if camera}
              <Lazy
                load={() => import('./ScreenNames.svelte')}
                props={{ arrangement, camera, onreorder: () => (isReordering = true) }}
              />
            {/if}
          </div>
        </div>
      </section>
    </Canvas>
    <Lazy load={() => import('./BoardNotices.svelte')} />
  </div>
</div>

<style>
  .area {
    position: relative;
  }
  .viewport {
    background: var(--ground);
    overflow-anchor: none;
    overscroll-behavior: contain;
    scrollbar-width: none;
    touch-action: pan-x pan-y;
  }
  .viewport:global([data-panning]) {
    cursor: grab;

    .stage {
      pointer-events: none;
    }
  }
  .room {
    box-sizing: content-box;
    overflow: clip;
  }
  .stage {
    position: relative;
    transform-origin: 0 0;
  }
</style>
