<script lang="ts">
  import { Pane, PaneGroup, PaneResizer } from 'paneforge';
  import { MediaQuery } from 'svelte/reactivity';
  import Canvas from '../canvas/Canvas.svelte';
  import CodePanel from '../code/CodePanel.svelte';
  import Inspector from '../inspector/Inspector.svelte';
  import Outline from '../outline/Outline.svelte';
  import Palette from '../palette/Palette.svelte';
  import ScreenList from '../screens/ScreenList.svelte';

  const narrow = new MediaQuery('max-width: 860px');
  const percentOfWidth = (pixels: number): number => Math.round((100 * pixels) / innerWidth);
  const [left, right] = [
    percentOfWidth(innerWidth > 1200 ? 290 : 250),
    percentOfWidth(innerWidth > 1200 ? 300 : 260),
  ];
</script>

{#if narrow.current}
  <div class="fill">
    <ScreenList />
    <Canvas />
  </div>
{:else}
  <PaneGroup direction="horizontal">
    <Pane defaultSize={Math.min(left, 30)} minSize={8}>
      <div class="fill">
        <ScreenList />
        <PaneGroup direction="vertical" class="below">
          <Pane defaultSize={50} minSize={15}><Palette /></Pane>
          <PaneResizer class="divider" aria-label="Height of the palette" />
          <Pane minSize={15}><Outline /></Pane>
        </PaneGroup>
      </div>
    </Pane>
    <PaneResizer class="divider" aria-label="Width of the left panel" />
    <Pane minSize={30}>
      <PaneGroup direction="vertical">
        <Pane defaultSize={66} minSize={20}><Canvas /></Pane>
        <PaneResizer class="divider" aria-label="Height of the canvas" />
        <Pane minSize={6}><CodePanel /></Pane>
      </PaneGroup>
    </Pane>
    <PaneResizer class="divider" aria-label="Width of the inspector" />
    <Pane defaultSize={Math.min(right, 30)} minSize={8}><Inspector /></Pane>
  </PaneGroup>
{/if}

<style>
  :global {
    /* Each panel lays out by itself, so typing in one costs the others nothing. */
    [data-pane] {
      contain: strict;
    }
    .below {
      flex: 1;
      min-height: 0;
    }
    .divider {
      position: relative;
      z-index: 1;
      flex: 0 0 1px;
      background: var(--border);
    }
    .divider::after {
      content: '';
      position: absolute;
      inset: -3px;
    }
    .divider:is(:hover, [data-active]) {
      background: var(--accent);
    }
  }
</style>
