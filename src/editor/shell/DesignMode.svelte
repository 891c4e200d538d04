<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import Board from '../board/Board.svelte';
  import CodePanel from '../code/CodePanel.svelte';
  import Inspector from '../inspector/Inspector.svelte';
  import Outline from '../outline/Outline.svelte';
  import Palette from '../palette/Palette.svelte';
  import DragHandle from '../widgets/DragHandle.svelte';
  import { getApp } from '../app/context.ts';

  const { view } = getApp();

  const { sizes } = view;
  const narrow = new MediaQuery('max-width: 860px');
  const widths = { class: 'divider', min: 180, max: 520 };
  const heights = { class: 'divider', min: 36, max: 1200, axis: 'y', gain: -1 } as const;
</script>

{#if narrow.current}
  <div class="fill">
    <Board />
  </div>
{:else}
  <div class="columns">
    <div class="fill" style:flex-basis="{sizes.left}px">
      <div class="panel rest"><Palette /></div>
      <DragHandle label="Height of the outline" bind:value={sizes.outline} {...heights} />
      <div class="panel" style:flex-basis="{sizes.outline}px"><Outline /></div>
    </div>
    <DragHandle label="Width of the left panel" bind:value={sizes.left} {...widths} />
    <div class="fill rest">
      <div class="panel rest"><Board /></div>
      <DragHandle label="Height of the code" bind:value={sizes.code} {...heights} />
      <div class="panel" style:flex-basis="{sizes.code}px"><CodePanel /></div>
    </div>
    <DragHandle label="Width of the inspector" bind:value={sizes.right} {...widths} gain={-1} />
    <div class="panel" style:flex-basis="{sizes.right}px"><Inspector /></div>
  </div>
{/if}

<style>
  .columns {
    display: flex;
    height: 100%;
  }
  .fill {
    min-width: 0;
  }
  /* Each panel lays out by itself, so typing in one costs the others nothing. */
  .panel {
    contain: strict;
  }
  .rest {
    flex: 1 0 100px;
  }
  .columns :global {
    .divider {
      position: relative;
      z-index: 1;
      flex: 0 0 1px;
      background: var(--border);
    }
    .divider::after {
      content: '';
      position: absolute;
      inset: -3px 0;
    }
    .divider[aria-orientation='vertical']::after {
      inset: 0 -3px;
    }
    .divider:is(:hover, :active) {
      background: var(--accent);
    }
  }
</style>
