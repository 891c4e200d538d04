<script lang="ts">
  import Board from '../board/Board.svelte';
  import CodePanel from '../code/CodePanel.svelte';
  import Inspector from '../inspector/Inspector.svelte';
  import Outline from '../outline/Outline.svelte';
  import Palette from '../palette/Palette.svelte';
  import { getApp } from '../app/context.ts';
  import Divider from './Divider.svelte';

  const { view, panels } = getApp();
  const { layout } = view;

  const codePlace = $derived(layout.isCodeOpen ? layout.dock : 'closed');
</script>

<!-- Only the grid changes with the layout, so the panels keep their state and the focus. -->
<div
  class="panels"
  class:upright={layout.isUpright}
  style:grid-template-columns={layout.isUpright
    ? undefined
    : `${layout.size('left')}px 1px minmax(0, 1fr) 1px ${layout.size('right')}px`}
  style:grid-template-rows="minmax(0, 1fr) 1px {layout.size(
    layout.isUpright ? 'tray' : 'outline',
  )}px"
>
  <button class="button primary skip" onclick={() => panels.focus('preview')}>
    Skip to the board
  </button>
  <div class="panel" style:grid-area="palette"><Palette /></div>
  {#if !layout.isUpright}<Divider of="outline" />{/if}
  <div class="panel outline"><Outline /></div>
  <Divider of={layout.isUpright ? 'tray' : 'left'} />
  <div class="middle {codePlace}">
    <div class="panel" style:grid-area="board"><Board /></div>
    {#if layout.isCodeOpen}<Divider of={codePlace === 'side' ? 'codeWidth' : 'codeHeight'} />{/if}
    <div
      class="code"
      class:panel={layout.isCodeOpen}
      style:width={codePlace === 'side' ? `${layout.size('codeWidth')}px` : null}
      style:height={codePlace === 'below' ? `${layout.size('codeHeight')}px` : null}
    >
      <CodePanel />
    </div>
  </div>
  {#if !layout.isUpright}<Divider of="right" />{/if}
  <div class="panel" style:grid-area="inspector"><Inspector /></div>
</div>

<style>
  .panels {
    display: grid;
    grid-template-areas:
      'palette         left-divider middle right-divider inspector'
      'outline-divider left-divider middle right-divider inspector'
      'outline         left-divider middle right-divider inspector';
    height: 100%;
  }
  .skip {
    position: fixed;
    z-index: 30;
    top: 8px;
    left: 8px;
  }
  .skip:not(:focus) {
    top: -100px;
  }
  .upright {
    grid-template-areas:
      'middle       middle       middle'
      'tray-divider tray-divider tray-divider'
      'palette      outline      inspector';
    grid-template-columns: 6fr 6fr 7fr;
  }
  /* Each panel lays out by itself, so typing in one costs the others nothing. */
  .panel {
    contain: strict;
    background: var(--panel);
  }
  .outline {
    grid-area: outline;
  }
  .upright .outline {
    border-inline: 1px solid var(--border);
  }
  .middle {
    display: grid;
    grid-area: middle;
    grid-template: 'board' minmax(0, 1fr) 'codeHeight-divider' 1px 'code' auto / minmax(0, 1fr);
  }
  .middle.side {
    grid-template: 'board codeWidth-divider code' minmax(0, 1fr) / minmax(0, 1fr) 1px auto;
  }
  .code {
    grid-area: code;
  }
  .closed .code {
    box-shadow: 0 -1px var(--border);
  }
</style>
