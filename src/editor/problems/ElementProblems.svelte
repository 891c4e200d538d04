<script lang="ts">
  import type { Located } from '../../protocol/packet/walk.ts';
  import { getOpenDesign } from '../app/context.ts';
  import Lazy from '../widgets/Lazy.svelte';

  /** Without `at`, the problems of the screen's own settings. */
  const { at }: { at?: Located } = $props();
  const current = getOpenDesign();
  const { analysis } = current;

  const place = $derived(String(at?.path));
  const problems = $derived(
    analysis.problems.filter(({ screen, path, severity }) => {
      return severity !== 'note' && screen === current.screenIndex && String(path) === place;
    }),
  );
</script>

{#if problems.length > 0}
  <ul class="group">
    {#each problems.slice(0, 5) as problem, index (index)}<Lazy
        load={() => import('./ProblemRow.svelte')}
        props={{ problem, brief: true }}
      />{/each}
  </ul>
{/if}
