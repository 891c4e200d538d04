<script lang="ts">
  const { text }: { text: string } = $props();

  // SharePoint marks hits with <c0>…</c0> and gaps with <ddd/>, as text. Hits are at odd indexes.
  const pieces = $derived(text.replace(/<ddd\s*\/>/g, '…').split(/<c\d>([^<]*)<\/c\d>/));
</script>

{#each pieces as piece, index (index)}
  {#if index % 2 === 1}<strong>{piece}</strong>{:else}{piece}{/if}
{/each}
