<script lang="ts">
  import { Braces, Camera, Columns3 as Columns } from 'lucide';
  import { savePng } from '../actions/exports.ts';
  import { WIDTH_PRESETS } from '../app/view.svelte.ts';
  import Choice from '../widgets/Choice.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import { getApp } from '../app/context.ts';

  const app = getApp();
  const { view } = app;

  const ZOOMS = [0.5, 0.75, 1, 1.25, 1.5, 2, 3].map((zoom) => [zoom, `${zoom * 100}%`] as const);

  function setWidth(width: number): void {
    view.width = width;
    view.isSideBySide = false;
  }
</script>

<div class="row bar">
  <div class="segments" role="group" aria-label="Pane width">
    {#each WIDTH_PRESETS as width (width)}
      <button
        class="button"
        aria-label="{width} px"
        aria-pressed={!view.isSideBySide && view.width === width}
        onclick={() => setWidth(width)}
      >
        {width}
      </button>
    {/each}
  </div>
  <IconButton
    icon={Columns}
    label="Widths side by side"
    aria-pressed={view.isSideBySide}
    onclick={() => (view.isSideBySide = !view.isSideBySide)}
  />
  <span class="hint grow clip">
    {view.isSideBySide ? WIDTH_PRESETS.join(', ') : view.width} px wide
  </span>
  <IconButton
    icon={Braces}
    label="Show field names"
    aria-pressed={view.showsFieldNames}
    onclick={() => (view.showsFieldNames = !view.showsFieldNames)}
  />
  <div>
    <Choice
      label="Zoom"
      quiet
      value={view.zoom}
      options={ZOOMS}
      onchoose={(zoom) => (view.zoom = zoom)}
    />
  </div>
  <IconButton icon={Camera} label="Save as PNG" onclick={() => savePng(app)} />
</div>

<style>
  .bar {
    flex: none;
    padding: 5px 8px;
    border-bottom: 1px solid var(--border);
    background: var(--panel);
  }
</style>
