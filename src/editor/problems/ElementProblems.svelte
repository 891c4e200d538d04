<script lang="ts">
  import type { Located } from '../../protocol/packet/walk.ts';
  import ProblemRow from './ProblemRow.svelte';
  import { analysis } from '../../workspace/open/analysis.svelte.ts';
  import { editor } from '../../workspace/open/openDesign.svelte.ts';

  /** Without `at`, the problems of the screen's own settings. */
  const { at }: { at?: Located } = $props();

  const place = $derived(String(at?.path));
  const problems = $derived(
    analysis.problems.filter(({ screen, path, severity }) => {
      return severity !== 'note' && screen === editor.screenIndex && String(path) === place;
    }),
  );
</script>

{#if problems.length > 0}
  <ul class="group">
    {#each problems.slice(0, 5) as problem, index (index)}<ProblemRow {problem} brief />{/each}
  </ul>
{/if}
