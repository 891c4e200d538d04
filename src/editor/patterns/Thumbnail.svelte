<script lang="ts">
  import { untrack } from 'svelte';
  import type { Pattern } from '../../design/patterns/catalogue.ts';
  import { patternPreview } from '../../design/patterns/patternNodes.ts';
  import Pane from '../../pane/Pane.svelte';
  import { getOpenDesign } from '../app/context.ts';

  const { pattern }: { pattern: Pattern } = $props();
  const current = getOpenDesign();

  // Typing on the screen changes none of these, so it redraws no thumbnail.
  const rows = $derived(current.screen.rows);
  const sample = $derived(current.screen.sample);
  const tables = $derived(current.design.tables);
  const target = $derived(current.design.target);
  const packet = $derived.by(() => {
    void [rows, sample, tables, target, pattern];
    return untrack(() => patternPreview(pattern, current.design, current.screen));
  });
</script>

<div class="thumbnail" aria-hidden="true" inert>
  <div class="small"><Pane {packet} width={170} allowsImages={false} /></div>
</div>
<span class="clip">{pattern.name}</span>

<style>
  .thumbnail {
    width: 112px;
    height: 72px;
    overflow: clip;
    border: 1px solid var(--border-strong);
    border-radius: 5px;
    background: #fff;
  }
  .small {
    scale: 0.65;
    transform-origin: 0 0;
    text-align: start;
  }
  .small :global {
    .pane {
      border: 0;
    }
    :is(.title-bar, .search-area) {
      display: none;
    }
  }
</style>
