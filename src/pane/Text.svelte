<script lang="ts">
  import type { Piece } from '../protocol/packet/pieces.ts';
  import Chip from './Chip.svelte';

  const { node: text, piece }: { node: string; piece?: Piece } = $props();
</script>

<span class="run">
  {#if piece}<Chip {piece} />{:else}{text}{/if}
</span>
