<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { isOn, textOf } from '../../protocol/packet/node.ts';
  import Blocks from '../Blocks.svelte';
  import { getHost } from '../host.ts';
  import type { ViewProps } from '../viewOf.ts';

  const { node }: ViewProps = $props();
  const host = getHost();

  const isCollapsible = $derived(node.collapsible === undefined || isOn(node, 'collapsible'));
  const startsCollapsed = $derived(isOn(node, 'collapsed'));
  // A click overrides this until the design changes its mind.
  let isCollapsed = $derived(startsCollapsed);
  const isOpen = $derived(!isCollapsible || !isCollapsed || host.isRevealed(node));
</script>

<div data-key={keyOf(node)}>
  <div class="title" data-title>
    {#if isCollapsible}
      <button
        class="toggle"
        aria-label={textOf(node, 'text') || 'Section'}
        aria-expanded={isOpen}
        tabindex={host.actions ? 0 : -1}
        onclick={() => (isCollapsed = isOpen)}
      ></button>
    {/if}
    <span class="text" dir="auto"><span data-field="text">{textOf(node, 'text')}</span></span>
  </div>
  {#if isOpen && node.children}
    <div class="indented"><Blocks of={node.children} /></div>
  {/if}
</div>

<style>
  .title {
    display: flex;
    gap: 4px;
    padding: 3px 0 2px;
    font-weight: bold;
  }
  .text {
    min-width: 0;
  }
  .toggle {
    --bar: linear-gradient(#000 0 0) center no-repeat;
    flex: none;
    width: 9px;
    height: 9px;
    margin-top: 3px;
    border: 1px solid #7898b5;
    border-radius: 1px;
    background: var(--bar), var(--bar), #fff;
    background-size:
      5px 1px,
      1px 5px;
    cursor: pointer;
  }
  .toggle[aria-expanded='true'] {
    background-size:
      5px 1px,
      0 0;
  }
</style>
