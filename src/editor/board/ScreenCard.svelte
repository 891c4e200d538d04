<script lang="ts">
  import { untrack } from 'svelte';
  import ScreenPane from '../canvas/ScreenPane.svelte';
  import DragHandle from '../widgets/DragHandle.svelte';
  import Lazy from '../widgets/Lazy.svelte';
  import { canLead } from '../../design/answer/links.ts';
  import type { Screen } from '../../design/model/design.ts';
  import { isEqual } from '../../design/model/plainData.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import type { Drawing } from '../canvas/drawing.svelte.ts';
  import { drawnCopiesOfAll } from '../canvas/drawn.ts';
  import { previewSurface } from '../canvas/dropSurface.ts';
  import { triggerText } from '../words/triggerText.ts';
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { hasNotes } from '../../protocol/packet/notes.ts';
  import { Arrangement } from './arrangement.svelte.ts';
  import { HEAD } from './layout.ts';

  interface Props {
    screen: Screen;
    arrangement: Arrangement;
    drawing: Drawing;
    zoom: number;
    /** Other screens are drawn one by one after the current one. */
    isDrawn: boolean;
    /** A link is being dragged over it. */
    isAimedAt: boolean;
  }

  const { screen, arrangement, drawing, zoom, isDrawn, isAimedAt }: Props = $props();
  const { view, dragging } = getApp();
  const current = getOpenDesign();
  /** Other screens than the current one are cut off here, so that long lists leave the board in shape. */
  const MOST_HEIGHT = 760;
  const BETWEEN_DOTS = 10;
  const TO_MEASURE_MS = 500;
  /** Further out than this, a name stays readable by taking the line of the trigger too. */
  const LEAST_ZOOM_WITH_TRIGGER = 0.55;

  const id = untrack(() => screen.id);
  const isCurrent = $derived(id === arrangement.currentId);
  const box = $derived(arrangement.boxes.get(id));
  const draft = $derived(arrangement.drafts.get(id));
  const exits = $derived(arrangement.exits.get(id) ?? []);
  const selectedKey = $derived(
    isCurrent && current.single && canLead(current.single) ? keyOf(current.single.node) : undefined,
  );

  const trigger = $derived(
    screen.alternativeOf === undefined ? triggerText(screen.when) : 'alternative',
  );

  let card = $state<HTMLElement>();
  let height = $state(0);

  $effect(() => {
    if (height > 0) arrangement.heights.set(id, height);
  });

  $effect(() => {
    void [height, draft, arrangement.widths, isDrawn, drawing.progress];
    const keys = [...exits.map(({ key }) => key), selectedKey].filter((key) => key !== undefined);
    const frame = keys.length > 0 ? requestAnimationFrame(() => measureLinks(keys)) : 0;
    return () => cancelAnimationFrame(frame);
  });

  /** Once it has been laid out as it is now, the browser may skip it while it is out of sight. */
  let isMeasured = $state(false);
  $effect(() => {
    isMeasured = false;
    if (isCurrent) return;
    void [draft, arrangement.widths, isDrawn, view.stress, view.showsFieldNames];
    return current.environment.clock.after(TO_MEASURE_MS, () => (isMeasured = true));
  });

  /** `bind:offsetHeight` would measure at once, and so lay the page out twice for one frame. */
  function followHeight(element: HTMLElement): () => void {
    const observer = new ResizeObserver(() => {
      const measured = element.offsetHeight;
      // A key that wraps a line is shown first, and the other screens and the wires then follow.
      if (height === 0) height = measured;
      else setTimeout(() => (height = measured));
    });
    observer.observe(element);
    return () => observer.disconnect();
  }

  /** A link that is folded away, cut off or not drawn yet gets no offset. */
  function measureLinks(keys: number[]): void {
    if (!card) return;
    const { top } = card.getBoundingClientRect();
    const offsets: Record<number, number> = {};
    for (const element of drawnCopiesOfAll(card, keys)) {
      const key = Number(element.dataset.key);
      const link = key in offsets ? undefined : element.getBoundingClientRect();
      if (!link?.height) continue;
      let offset = Math.round((link.top + link.height / 2 - top) / zoom);
      // Links on one line each need a dot of their own.
      while (Object.values(offsets).includes(offset)) offset += BETWEEN_DOTS;
      if (offset < height) offsets[key] = offset;
    }
    if (!isEqual(offsets, arrangement.linkOffsets.get(id)))
      arrangement.linkOffsets.set(id, offsets);
  }
</script>

<div
  class="screen"
  class:current={isCurrent}
  class:skippable={isMeasured && !isCurrent}
  class:aimed={isAimedAt}
  class:alternative={screen.alternativeOf !== undefined}
  data-screen={id}
  style:translate="{box?.x}px {box?.y}px"
  style:width="{box?.width}px"
  bind:this={card}
  {@attach followHeight}
>
  <button
    class="name"
    style:height="{HEAD}px"
    aria-current={isCurrent}
    title="{screen.name}: {trigger}. Drag to reorder, or double-click to rename."
    data-name-of={id}
  >
    <span class="title clip" style:font-size="clamp(13px, {10 / zoom}px, 32px)">{screen.name}</span>
    <span class="hint clip" class:visually-hidden={zoom < LEAST_ZOOM_WITH_TRIGGER}>{trigger}</span>
  </button>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div
    class="sheet"
    class:cut={!isCurrent && height >= HEAD + MOST_HEIGHT}
    role={isCurrent ? 'region' : 'group'}
    aria-label={isCurrent ? 'Preview' : screen.name}
    tabindex={isCurrent ? 0 : -1}
    data-surface
    data-preview={isCurrent || undefined}
    style:max-height={isCurrent ? undefined : `${MOST_HEIGHT}px`}
    {@attach dragging.surface((element) => previewSurface(element, id))}
  >
    {#if draft && (isDrawn || isCurrent)}
      <ScreenPane {screen} {draft} {isCurrent} {drawing} widths={arrangement.widths} />
    {:else}
      <div class="blank"></div>
    {/if}
  </div>
  {#if card && (isDrawn || isCurrent) && (screen.note || hasNotes(screen.packet))}
    <Lazy
      load={() => import('./NotePins.svelte')}
      props={{ screen, card, drawing, width: box?.width ?? 0, height }}
    />
  {/if}
  {#if isCurrent && !view.isSideBySide && arrangement.ids.length === 1}
    <DragHandle
      class="handle"
      role="slider"
      label="Width of the pane"
      bind:value={view.width}
      min={80}
      max={600}
      gain={1 / zoom}
    />
  {/if}
</div>

<style>
  .screen {
    position: absolute;
    top: 0;
    left: 0;
    contain: layout style;
    contain-intrinsic-height: auto 344px;
  }
  .skippable {
    content-visibility: auto;
    /* For its shadow and the pins of its notes. */
    overflow-clip-margin: 32px;
  }
  .current {
    z-index: 1;
    /* A layer of its own, so that a keystroke leaves the other screens' layer as it is. */
    will-change: opacity;
  }
  .name {
    display: flex;
    flex-direction: column;
    justify-content: end;
    width: 100%;
    padding: 0 2px 5px;
    line-height: 1.25;
    text-align: start;
    border-radius: 6px;
    cursor: pointer;
    touch-action: none;
    user-select: none;
  }
  .name > * {
    flex: none;
    max-width: 100%;
  }
  .name:hover .title,
  .current .title {
    color: var(--accent);
  }
  .sheet {
    outline: none;
    outline-offset: 2px;
    box-shadow: 0 2px 12px #0000001f;
  }
  .screen:not(.current) .sheet {
    contain: paint;
  }
  .current .sheet {
    outline: 1.5px solid var(--accent);
  }
  .alternative .sheet {
    outline: 1.5px dashed var(--border-strong);
  }
  .alternative.current .sheet {
    outline-color: var(--accent);
  }
  .screen.aimed .sheet {
    outline: 3px solid var(--accent);
  }
  .cut {
    overflow: clip;
    mask: linear-gradient(#000 92%, transparent);
  }
  .blank {
    height: 302px;
    background: #fff;
  }
  .screen :global(.handle) {
    position: absolute;
    top: 50px;
    right: -22px;
    width: 16px;
    height: 56px;
    padding: 10px 6px;
    border-radius: 8px;
    background: var(--border-strong) content-box;
  }
  .screen :global(.handle:is(:hover, :active)) {
    background-color: var(--accent);
  }
</style>
