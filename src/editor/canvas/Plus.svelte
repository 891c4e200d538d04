<script lang="ts">
  import { Plus } from 'lucide';
  import { on } from 'svelte/events';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import Icon from '../widgets/Icon.svelte';
  import { gapAt, gapAtSelection, type Gap } from './gaps.ts';

  interface Props {
    canvas: HTMLElement;
    screenIndexAt: (target: Element) => number;
    oninsert: (gap: Gap) => void;
  }

  const { canvas, screenIndexAt, oninsert }: Props = $props();
  const { view } = getApp();
  const current = getOpenDesign();

  let hovered = $state.raw<Gap>();
  let atSelection = $state.raw<Gap>();
  let origin = $state.raw(new DOMRect());
  let frame = 0;
  const gap = $derived(hovered ?? atSelection);

  function measureSoon(): void {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => {
      hovered = undefined;
      origin = canvas.getBoundingClientRect();
      atSelection = gapAtSelection(current, canvas);
    });
  }

  /** On the way to the plus the pointer crosses the pane's margin, where the last gap stays. */
  function onpointermove({ target, clientY, buttons, pointerType }: PointerEvent): void {
    if (!(target instanceof Element) || buttons !== 0 || pointerType === 'touch') return;
    const screenIndex = screenIndexAt(target);
    const next = screenIndex < 0 ? undefined : gapAt(current, screenIndex, target, clientY);
    const isNearPlus = hovered && Math.abs(hovered.line.top - clientY) < 40;
    if (next || !isNearPlus) hovered = next;
    origin = canvas.getBoundingClientRect();
  }

  $effect(() => {
    void [current.preview, current.keys, view.width, view.stress, view.isAlone, view.isSideBySide];
    measureSoon();
  });

  $effect(() => {
    const observer = new ResizeObserver(measureSoon);
    observer.observe(canvas);
    const listeners = [
      on(canvas, 'pointermove', onpointermove),
      on(canvas, 'scroll', measureSoon, { capture: true }),
      on(canvas.parentElement ?? canvas, 'pointerleave', () => (hovered = undefined)),
    ];
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
      for (const stopListening of listeners) stopListening();
    };
  });
</script>

<!-- It lies over the board, outside its zoom, and is cut off at the board's edges. -->
<div class="layer">
  {#if gap}
    <div
      class="gap"
      class:empty={gap.isEmptyScreen}
      style:translate="{gap.line.left - origin.left}px {gap.line.top - origin.top}px"
      style:width="{gap.line.width}px"
    >
      <button aria-label="Insert here" title="Insert here (/)" onclick={() => oninsert(gap)}>
        <Icon of={Plus} />
      </button>
    </div>
  {/if}
</div>

<style>
  .layer {
    position: absolute;
    z-index: 2;
    inset: 0;
    overflow: clip;
    pointer-events: none;
  }
  .gap {
    position: absolute;
    height: 2px;
    margin-top: -1px;
  }
  .gap:not(.empty):has(:hover, :focus-visible) {
    background: var(--accent-solid);
  }
  button {
    position: absolute;
    top: 1px;
    left: -15px;
    display: grid;
    place-items: center;
    width: 18px;
    height: 18px;
    border-radius: 50%;
    outline-offset: 1px;
    background: var(--accent-solid);
    color: #fff;
    translate: -50% -50%;
    cursor: pointer;
    pointer-events: auto;
  }
  .empty button {
    left: 50%;
    width: 28px;
    height: 28px;
  }
  @media (pointer: coarse) {
    button {
      left: -20px;
      width: 28px;
      height: 28px;
    }
  }
</style>
