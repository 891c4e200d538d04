<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { getOpenDesign } from '../app/context.ts';
  import RepeatWithData from '../binding/RepeatWithData.svelte';
  import SharedPart from './SharedPart.svelte';
  import ElementInspector from './ElementInspector.svelte';
  import ElementTools from './ElementTools.svelte';

  const current = getOpenDesign();
</script>

<SharedPart />
{#if current.single}
  {#key keyOf(current.single.node)}<ElementInspector at={current.single} />{/key}
{:else}
  <div class="group">
    <h2 class="title">{current.selected.length} elements</h2>
    <p class="muted">Move, copy, duplicate or delete them together.</p>
    <ElementTools />
    <RepeatWithData />
  </div>
{/if}
