<script lang="ts">
  interface Props {
    label: string;
    class: string;
    role?: 'separator' | 'slider';
    /** A size in pixels. */
    value: number;
    min: number;
    max: number;
    axis?: 'x' | 'y';
    /** How much the size grows for each pixel that the handle moves right or down. */
    gain?: number;
  }

  let {
    label,
    class: className,
    role = 'separator',
    value = $bindable(),
    min,
    max,
    axis = 'x',
    gain = 1,
  }: Props = $props();
  const STEPS: Record<string, number> = {
    ArrowLeft: -10,
    ArrowUp: -10,
    ArrowRight: 10,
    ArrowDown: 10,
  };

  let start: { at: number; value: number } | undefined;

  function set(size: number): void {
    value = Math.round(Math.max(min, Math.min(size, max)));
  }

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    start = { at: event[axis], value };
  }

  function onpointermove(event: PointerEvent): void {
    if (start) set(start.value + gain * (event[axis] - start.at));
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    set(value + Math.sign(gain) * step);
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  class={className}
  {role}
  tabindex="0"
  aria-label={label}
  aria-orientation={(axis === 'x') === (role === 'separator') ? 'vertical' : 'horizontal'}
  aria-valuemin={min}
  aria-valuemax={max}
  aria-valuenow={value}
  style:cursor={axis === 'x' ? 'ew-resize' : 'ns-resize'}
  {onpointerdown}
  {onpointermove}
  onlostpointercapture={() => (start = undefined)}
  {onkeydown}
></div>

<style>
  div {
    touch-action: none;
    user-select: none;
  }
</style>
