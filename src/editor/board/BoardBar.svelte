<script lang="ts">
  import { Braces, Camera, Columns3 as Columns, Plus, RectangleVertical } from 'lucide';
  import { withActions } from '../actions/onDemand.ts';
  import { reportNotLoaded } from '../browser/notLoaded.ts';
  import Choice from '../widgets/Choice.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import type { Stress } from '../../design/answer/stress.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import { WIDTH_PRESETS } from '../app/view.svelte.ts';
  import { Steady } from '../canvas/steady.svelte.ts';
  import { isEqual } from '../../design/model/plainData.ts';

  const { zoom }: { zoom: number } = $props();
  const app = getApp();
  const { view, panels } = app;
  const current = getOpenDesign();

  const ZOOMS = [0.25, 0.5, 0.75, 1, 1.5, 2, 3];
  const STRESSES: [Stress | undefined, string][] = [
    [undefined, 'Sample text'],
    ['long', 'Long text'],
    ['empty', 'Empty fields'],
    ['rightToLeft', 'Right to left'],
  ];

  const widths = $derived([...new Set([...WIDTH_PRESETS, view.width])].sort((a, b) => a - b));
  const screens = new Steady(() => {
    const { design, order } = current;
    return order.screens.map((screen) => [design.screens.indexOf(screen), screen.name] as const);
  }, isEqual);

  function setWidth(width: number): void {
    view.width = width;
    view.isSideBySide = false;
  }

  function toggleAlone(): void {
    view.isAlone = !view.isAlone && !view.isSideBySide;
    view.isSideBySide = false;
  }

  function chooseZoom(select: HTMLSelectElement): void {
    const { value } = select;
    if (value === 'all' || value === 'screen') panels.shown.board?.fit(value);
    else panels.shown.board?.zoomTo(Number(value));
    select.selectedIndex = 0;
  }
</script>

<div class="row bar">
  <div class="screens">
    <Choice
      label="Current screen"
      quiet
      value={current.screenIndex}
      options={screens.value}
      onchoose={(index) => current.select([], index)}
    />
  </div>
  <IconButton
    icon={Plus}
    label="New screen"
    onclick={() => withActions(current, ({ addScreenAndName }) => addScreenAndName(app))}
  />
  <IconButton
    icon={RectangleVertical}
    label="Show this screen alone"
    aria-pressed={view.isAlone || view.isSideBySide}
    onclick={toggleAlone}
  />
  <IconButton
    icon={Columns}
    label="Widths side by side"
    aria-pressed={view.isSideBySide}
    onclick={() => (view.isSideBySide = !view.isSideBySide)}
  />
  <span class="grow"></span>
  <div>
    <Choice
      label="Pane width"
      quiet
      value={view.width}
      options={widths.map((width) => [width, `${width} px`] as const)}
      onchoose={setWidth}
    />
  </div>
  <div class:stressed={view.stress}>
    <Choice
      label="Text to preview"
      quiet
      value={view.stress?.name}
      options={STRESSES}
      onchoose={(stress) => view.chooseStress(stress).catch(() => reportNotLoaded(current.notices))}
    />
  </div>
  <div>
    <select
      class="input"
      aria-label="Zoom"
      onchange={({ currentTarget }) => chooseZoom(currentTarget)}
    >
      <option value={zoom} hidden selected>{Math.round(zoom * 100)}%</option>
      <option value="all">Fit all</option>
      <option value="screen">Fit one</option>
      {#each ZOOMS as each (each)}<option value={each}>{each * 100}%</option>{/each}
    </select>
  </div>
  <IconButton
    icon={Braces}
    label="Show field names"
    aria-pressed={view.showsFieldNames}
    onclick={() => (view.showsFieldNames = !view.showsFieldNames)}
  />
  <IconButton
    icon={Camera}
    label="Save as PNG"
    onclick={() => withActions(current, ({ savePng }) => savePng(app))}
  />
</div>

<style>
  .bar {
    flex: none;
    flex-wrap: wrap;
    container-type: inline-size;
    gap: 2px;
    padding: 5px 8px;
    border-bottom: 1px solid var(--border);
    background: var(--panel);

    :global(select.input:not(:hover, :focus)) {
      border-color: transparent;
    }
  }
  .screens {
    flex: 1 1 50px;
    min-width: 0;
    max-width: 150px;
    font-weight: 600;
  }
  @container (width < 520px) {
    .bar > * {
      font-size: 11px;
    }
    .bar :global(select.input) {
      padding: 0;
      field-sizing: content;
    }
    .bar :global(.button.icon) {
      width: calc(var(--control) - 4px);
    }
  }
  .stressed :global(select) {
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
