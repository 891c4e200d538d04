<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { textOf, type PacketNode } from '../protocol/packet/node.ts';
  import { directionOf } from './appearance.ts';
  import { getHost } from './host.ts';
  import Words from './Words.svelte';

  const { node, ...input }: { node: PacketNode } & HTMLInputAttributes = $props();
  const host = getHost();
</script>

<svelte:element this={host.actions ? 'label' : 'div'} class="choice" data-title>
  <input
    aria-label={textOf(node, 'text') || node.type}
    tabindex={host.actions ? 0 : -1}
    {...input}
  />
  <span class:disabled={input.disabled} dir={directionOf(node, 'textRtl')}>
    <span data-field="text"><Words {node} field="text" /></span>
  </span>
</svelte:element>

<style>
  .choice {
    display: flex;
    gap: 4px;
    align-items: flex-start;
  }
  input {
    flex: none;
    width: 13px;
    height: 13px;
    margin: 1px 0 0;
    accent-color: #2a5db0;
  }
</style>
