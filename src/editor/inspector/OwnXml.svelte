<script lang="ts">
  import { Plus } from 'lucide';
  import { uniqueName } from '../../design/model/names.ts';
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { childrenOf, elementsOf, xmlNameOf } from '../../protocol/packet/node.ts';
  import { withChildren } from '../../protocol/packet/tree.ts';
  import { childAt, type Located } from '../../protocol/packet/walk.ts';
  import Icon from '../widgets/Icon.svelte';
  import OwnElement from './OwnElement.svelte';
  import { getOpenDesign } from '../app/context.ts';

  /** What a context, a custom action or an unknown element holds: elements of the service's own. */
  const { at }: { at: Located } = $props();
  const current = getOpenDesign();

  const entries = $derived(childrenOf(at.node).flatMap((_, index) => childAt(at, index) ?? []));

  function addEntry(): void {
    const name = uniqueName('Value', elementsOf(at.node).map(xmlNameOf));
    current.editNode('Add a value', at, (node) => {
      return withChildren(node, [...childrenOf(node), { type: 'Unknown', name }]);
    });
  }
</script>

{#if at.node.type === 'Unknown'}
  <div class="group"><OwnElement {at} label="Element" /></div>
{/if}
<div class="group">
  <h3 class="title">Values inside it</h3>
  {#each entries as entry, index (keyOf(entry.node))}
    <OwnElement at={entry} label="Value {index + 1}" isEntry />
  {/each}
  <button class="button outlined" onclick={addEntry}><Icon of={Plus} />New value</button>
</div>
