<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { textOf, type PacketNode } from '../protocol/packet/node.ts';
  import { directionOf } from './appearance.ts';
  import { getHost } from './host.ts';
  import Words from './Words.svelte';

  type Passed = 'type' | 'name' | 'disabled' | 'checked' | 'onchange' | 'onkeydown';
  type Props = { node: PacketNode } & Pick<HTMLInputAttributes, Passed>;

  const { node, type, name, disabled, checked, onchange, onkeydown }: Props = $props();
  const host = getHost();
</script>

{#snippet control()}
  <input
    aria-label={textOf(node, 'text') || node.type}
    tabindex={host.actions ? 0 : -1}
    {type}
    {name}
    {disabled}
    {checked}
    {onchange}
    {onkeydown}
  />
  <span class:disabled dir={directionOf(node, 'textRtl')}>
    <span data-field="text"><Words {node} field="text" /></span>
  </span>
{/snippet}

{#if host.actions}
  <label class="choice" data-title>{@render control()}</label>
{:else}
  <div class="choice" data-title>{@render control()}</div>
{/if}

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
