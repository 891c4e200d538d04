<script lang="ts">
  import { previewPacket, sampleQuery } from '../../design/answer/answer.ts';
  import { MAX_ROWS_SHOWN } from '../../design/model/design.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import { imageFinder } from '../browser/imageUrls.ts';
  import Pane from '../../pane/Pane.svelte';
  import Choice from '../widgets/Choice.svelte';

  const { view } = getApp();
  const current = getOpenDesign();

  const screens = $derived(current.design.screens.map(({ name }, index) => [index, name] as const));
</script>

<div class="fill">
  <p class="notice">
    This window is too narrow for editing. You can look at the screens and try them. To edit, widen
    the window, zoom out or use a larger screen.
  </p>
  <div class="row bar">
    <Choice
      label="Current screen"
      quiet
      value={current.screenIndex}
      options={screens}
      onchoose={(index) => current.select([], index)}
    />
    <button class="button primary" onclick={() => (current.mode = 'try')}>Try this screen</button>
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <section class="scroll" aria-label="Preview" tabindex="0">
    <Pane
      findImage={imageFinder(current.design.images)}
      packet={previewPacket(current.design, current.screen, MAX_ROWS_SHOWN)}
      search={sampleQuery(current.screen).search}
      width={view.width}
      allowsImages={current.allowsImages}
    />
  </section>
</div>

<style>
  .notice {
    padding-block: 8px;
    font-size: 12px;
  }
  .bar {
    padding: 8px 12px;
    border-block: 1px solid var(--border);
  }
  section {
    display: grid;
    place-content: start safe center;
    padding: 16px;
    background: var(--ground);
  }
</style>
