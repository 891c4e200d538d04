<script lang="ts">
  import { keyOf } from '../protocol/packet/identity.ts';
  import { elementsOf, textOf, type PacketNode } from '../protocol/packet/node.ts';
  import { getHost } from './host.ts';

  const { node, fallback }: { node: PacketNode; fallback: string } = $props();
  const host = getHost();

  const actions = $derived(elementsOf(node).filter(({ type }) => /^(Insert|Copy)$/.test(type)));
  const data = $derived(node.data === undefined ? fallback : textOf(node, 'data'));

  /** Drops the & that marks an access key. */
  function caption(action: PacketNode): string {
    return textOf(action, 'text').replace(/&(&|(?=\S))/g, '$1') || action.type;
  }

  function perform({ type }: PacketNode): void {
    if (type === 'Insert') host.actions?.insert(data);
    else host.actions?.copy(data);
  }
</script>

<span class="actions" data-key={keyOf(node)} data-empty={actions[0] ? undefined : 'No actions'}>
  {#each actions as action, index (index)}
    {#if host.actions}
      <button class="push-button" onclick={() => perform(action)}>{caption(action)}</button>
    {:else}
      <span class="push-button" data-key={keyOf(action)}>{caption(action)}</span>
    {/if}
  {/each}
</span>

<style>
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 3px;
    width: fit-content;
    margin-top: 2px;
  }
  .actions .push-button {
    padding: 0 6px;
    border-color: #7f9db9;
  }
</style>
