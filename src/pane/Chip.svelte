<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Piece } from '../protocol/packet/pieces.ts';
  import { referenceName } from '../protocol/packet/referenceName.ts';
  import { getHost } from './host.ts';

  const { piece, children }: { piece: Piece; children?: Snippet<[string]> } = $props();
  const host = getHost();

  const { text, reference } = $derived(piece);
  const isUnknown = $derived(
    piece.lacksColumn ||
      (!!reference && 'form' in reference && !host.chips?.hasControl(reference.form)),
  );
  const showsName = $derived(isUnknown || host.chips?.showsNames);
</script>

{#snippet value()}
  {#if children}{@render children(text)}{:else}{text}{/if}
{/snippet}

{#if reference && host.chips && (showsName || text !== '')}
  <span class="chip" class:unknown={isUnknown} title={host.chips.titleOf(reference, isUnknown)}>
    {#if showsName}{`{{${referenceName(reference)}}}`}{:else}{@render value()}{/if}
  </span>
{:else}
  {@render value()}
{/if}

<style>
  /* Paint only, so that the words stand where they would without it. */
  .chip {
    border-radius: 2px;
    background: #4f46e514;
    box-decoration-break: clone;
  }
  .chip:hover {
    background: #4f46e533;
  }
  .chip.unknown {
    background: #ffedc2;
    text-decoration: underline wavy #b45309;
    text-decoration-skip-ink: none;
  }
</style>
