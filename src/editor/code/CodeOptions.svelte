<script lang="ts">
  import { getApp } from '../app/context.ts';

  const { view } = getApp();
</script>

<div class="row options">
  {#if view.codeTab === 'xml'}
    <label class="row">
      <input type="checkbox" bind:checked={view.isCompact} />Compact
    </label>
    <label class="row" title="In its SOAP reply">
      <input type="checkbox" bind:checked={view.isSoap} />SOAP
    </label>
  {/if}
  <label class="row" title="Only the selected Content, Form or Document">
    <input type="checkbox" bind:checked={view.isSelectionOnly} />Selection
  </label>
</div>

<style>
  .options {
    flex: none;
    flex-wrap: wrap;
    gap: 0 12px;
    padding: 4px 12px;
    color: var(--muted);
  }
  label {
    gap: 4px;
  }
</style>
