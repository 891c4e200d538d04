<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { isOn, isTrue, textOf } from '../../protocol/packet/node.ts';
  import { directionOf, indentOf, settingOf } from '../appearance.ts';
  import Blocks from '../Blocks.svelte';
  import { getHost } from '../host.ts';
  import type { ViewProps } from '../viewOf.ts';
  import Words from '../Words.svelte';

  const { node, definition }: ViewProps = $props();
  const host = getHost();

  const isCollapsible = $derived(isTrue(settingOf(node, definition, 'collapsible')));
  // With `auto` the real pane decides, by rules that are unknown. Here it is open.
  const startsCollapsed = $derived(isOn(node, 'collapsed'));
  // A click overrides this until the design changes its mind.
  let isCollapsed = $derived(startsCollapsed);
  const isOpen = $derived(!isCollapsible || !isCollapsed || host.isRevealed(node));
  const indent = $derived(indentOf(node));
</script>

<div
  data-key={keyOf(node)}
  style:margin-inline-start={indent ? `min(${indent * 10}px, ${indent * 5}%)` : undefined}
>
  <div class="title" data-title dir={directionOf(node, 'textRtl')}>
    {#if isCollapsible}
      <button
        class="toggle"
        aria-label={textOf(node, 'text') || 'Section'}
        aria-expanded={isOpen}
        tabindex={host.actions ? 0 : -1}
        onclick={() => (isCollapsed = isOpen)}
      ></button>
    {/if}
    <span class="text" dir={directionOf(node, 'textRtl') ?? 'auto'}>
      <span data-field="text"><Words {node} field="text" /></span>
    </span>
  </div>
  {#if isOpen && node.children}
    <div class="indented"><Blocks {node} {definition} /></div>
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
