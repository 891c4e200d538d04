<script lang="ts">
  import type { Evidence } from '../../protocol/vocabulary/definition.ts';

  const { evidence }: { evidence: Evidence } = $props();
  const WHY = 'Inferred by analogy. No Microsoft document or working service confirms it.';
</script>

{#if evidence === 'unconfirmed'}<span class="badge warn" title={WHY}>unconfirmed</span>{/if}
