<script lang="ts">
  import { getApp } from '../app/context.ts';
  import type { SizeName } from '../app/layout.svelte.ts';
  import DragHandle from '../widgets/DragHandle.svelte';

  const { of: name }: { of: SizeName } = $props();
  const { layout } = getApp().view;

  const HANDLES = {
    left: { label: 'Width of the left panel', axis: 'x', gain: 1 },
    right: { label: 'Width of the inspector', axis: 'x', gain: -1 },
    outline: { label: 'Height of the outline', axis: 'y', gain: -1 },
    tray: { label: 'Height of the panels', axis: 'y', gain: -1 },
    codeHeight: { label: 'Height of the code', axis: 'y', gain: -1 },
    codeWidth: { label: 'Width of the code', axis: 'x', gain: -1 },
  } as const;

  const { min, max } = $derived(layout.range(name));
</script>

<div class="line" style:grid-area="{name}-divider">
  <DragHandle
    class="divider"
    {...HANDLES[name]}
    {min}
    max={Math.max(Math.round(max), min)}
    bind:value={() => layout.size(name), (size) => layout.resize(name, size)}
  />
</div>

<style>
  .line {
    --reach: -3px;
    position: relative;
    z-index: 2;
    background: var(--border);

    @media (pointer: coarse) {
      --reach: -7px;
    }
    &:is(:hover, :active) {
      background: var(--accent);
    }
    :global(.divider) {
      position: absolute;
      inset: var(--reach) 0;
    }
    :global(.divider[aria-orientation='vertical']) {
      inset: 0 var(--reach);
    }
  }
</style>
