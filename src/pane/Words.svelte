<script lang="ts">
  import type { Snippet } from 'svelte';
  import { textOf, type FieldName, type PacketNode } from '../protocol/packet/node.ts';
  import { piecesIn } from '../protocol/packet/pieces.ts';
  import Chip from './Chip.svelte';

  interface Props {
    node: PacketNode;
    field: FieldName;
    /** Draws a stretch of the text, where that takes more than writing it. */
    children?: Snippet<[string]>;
  }

  const { node, field, children }: Props = $props();
  const pieces = $derived(piecesIn(node, field));
</script>

<!-- One text of an element. In a draft, what came from a field is a chip. -->
{#if pieces}
  {#each pieces as piece, index (index)}<Chip {piece} {children} />{/each}
{:else if children}
  {@render children(textOf(node, field))}
{:else}
  {textOf(node, field)}
{/if}
