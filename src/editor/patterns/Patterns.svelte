<script lang="ts">
  import type { Pattern } from '../../design/patterns/catalogue.ts';
  import { patternsFor } from '../../design/patterns/patternNodes.ts';
  import { caretAtSelection } from '../../workspace/actions/inserting.ts';
  import { addPattern } from '../../workspace/actions/patterns.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import Thumbnail from './Thumbnail.svelte';
  import './patterns.css';

  const { panels } = getApp();
  const current = getOpenDesign();

  /** After a click, typing goes to the new element. The keyboard stays, to add more. */
  function onclick({ detail }: MouseEvent, pattern: Pattern): void {
    addPattern(current, pattern, caretAtSelection(current));
    if (detail > 0) void panels.focus('preview');
  }
</script>

<div class="scroll pattern-grid">
  {#each patternsFor(current.design.target) as pattern (pattern)}
    <button
      class="pattern-tile"
      aria-label="Add {pattern.name}"
      title={pattern.help}
      onclick={(event) => onclick(event, pattern)}
    >
      <Thumbnail {pattern} />
    </button>
  {/each}
</div>

<style>
  .scroll {
    padding: 4px 4px 8px;
  }
</style>
