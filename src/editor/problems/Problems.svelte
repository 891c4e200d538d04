<script lang="ts">
  import { HELP } from '../words/help.ts';
  import ProblemRow from './ProblemRow.svelte';
  import { getOpenDesign } from '../app/context.ts';

  const current = getOpenDesign();
  const { analysis } = current;

  const PAGE = 100;
  let shown = $state(PAGE);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="scroll" role="group" aria-label="Problems" tabindex="0">
  {#if analysis.problems.length > 0}
    <ul>
      {#each analysis.problems.slice(0, shown) as problem, index (index)}<ProblemRow
          {problem}
        />{/each}
    </ul>
  {:else if analysis.checked}
    <div class="empty-state">
      <p class="title">No problems found</p>
      <p>
        The checks know what Microsoft's documents say. They cannot stand in for a running Office.
      </p>
    </div>
  {/if}

  {#if current.repairs.length > 0}
    <h3 class="notice">
      Repaired while reading. The file or service that this came from still has these faults.
    </h3>
    <ul aria-label="Repairs">
      {#each current.repairs.slice(0, shown) as { severity, message, position }, index (index)}
        <li class="row repair">
          <span class="badge" class:warn={severity !== 'note'}>{severity}</span>
          <span class="grow">{message}</span>
          {#if position}<span class="hint">
              line {position.line}, column {position.column}
            </span>{/if}
        </li>
      {/each}
    </ul>
  {/if}
  {#if Math.max(analysis.problems.length, current.repairs.length) > shown}
    <button class="button" onclick={() => (shown += PAGE)}>Show more</button>
  {/if}
  {#if analysis.problems.length + current.repairs.length > 0}
    <p class="hint help">
      The manual <a href="manual/{HELP.problems}" target="_blank">explains each rule and repair</a>.
    </p>
  {/if}
</div>

<style>
  .help {
    padding: 8px 12px;
  }
  .help a {
    color: var(--accent);
  }
  .repair {
    gap: 8px;
    padding: 5px 12px;
    overflow-wrap: anywhere;
  }
</style>
