<script lang="ts">
  import { view } from '../state/view.svelte.ts';

  const [MIN, MAX] = [80, 600];
  const STEPS: Record<string, number> = {
    ArrowLeft: -10,
    ArrowDown: -10,
    ArrowRight: 10,
    ArrowUp: 10,
  };

  let start: { x: number; width: number } | undefined;

  function setWidth(width: number): void {
    view.width = Math.round(Math.max(MIN, Math.min(width, MAX)));
  }

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    start = { x: event.clientX, width: view.width };
  }

  // The pane is centred, so it grows by twice the distance that its edge moves.
  function onpointermove({ clientX }: PointerEvent): void {
    if (start) setWidth(start.width + (2 * (clientX - start.x)) / view.zoom);
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    setWidth(view.width + step);
  }
</script>

<div
  class="handle"
  role="slider"
  tabindex="0"
  title="Drag to change the width"
  aria-label="Width of the pane"
  aria-valuemin={MIN}
  aria-valuemax={MAX}
  aria-valuenow={view.width}
  {onpointerdown}
  {onpointermove}
  onlostpointercapture={() => (start = undefined)}
  {onkeydown}
></div>

<style>
  .handle {
    position: absolute;
    top: 130px;
    right: 6px;
    width: 16px;
    height: 56px;
    padding: 10px 6px;
    border-radius: 8px;
    background: var(--border-strong) content-box;
    cursor: ew-resize;
    touch-action: none;
  }
  .handle:is(:hover, :active) {
    background-color: var(--accent);
  }
</style>
