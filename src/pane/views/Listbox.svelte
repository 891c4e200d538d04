<script lang="ts">
  import { keyOf, siblingKey } from '../../protocol/packet/identity.ts';
  import { elementsOf, isOn, textOf } from '../../protocol/packet/node.ts';
  import { getHost } from '../host.ts';
  import type { ViewProps } from '../viewOf.ts';

  const { node }: ViewProps = $props();
  const host = getHost();

  const options = $derived(elementsOf(node, 'Option'));
</script>

<div class="block" data-key={keyOf(node)}>
  {#if node.text}
    <div><span data-field="text">{textOf(node, 'text')}</span></div>
  {/if}
  <select
    class="box"
    aria-label={textOf(node, 'text') || textOf(node, 'id') || 'List'}
    size={isOn(node, 'dropdown') ? undefined : Math.min(Math.max(options.length, 2), 5)}
    tabindex={host.actions ? 0 : -1}
    value={host.valueOf(node)}
    onchange={({ currentTarget }) => host.use(node, currentTarget.value)}
  >
    {#each options as option (siblingKey(option))}
      <option value={textOf(option, 'id')}>{textOf(option, 'text')}</option>
    {/each}
  </select>
</div>

<style>
  select[size] {
    overflow-y: auto;
  }
</style>
