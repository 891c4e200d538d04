<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { textOf } from '../../protocol/packet/node.ts';
  import { actionText } from '../actionText.ts';
  import { directionOf } from '../appearance.ts';
  import Children from '../Children.svelte';
  import { getHost } from '../host.ts';
  import type { ViewProps } from '../viewOf.ts';
  import Words from '../Words.svelte';

  const { node, definition, parent, action }: ViewProps & { action: 'insert' | 'copy' } = $props();
  const host = getHost();

  const caption = $derived(textOf(node, 'text') || node.type);
  const dir = $derived(directionOf(node, 'textRtl'));
  const isEditable = $derived(definition.fields.some(({ name }) => name === 'text'));
</script>

<span class="action" data-key={keyOf(node)}>
  {#if host.actions}
    <button
      class="push-button small"
      {dir}
      onclick={() => host.actions?.[action](actionText(node, parent))}
    >
      {caption}
    </button>
  {:else}
    <span class="push-button small" {dir}>
      <span data-field={isEditable ? 'text' : undefined}>
        {#if node.text}<Words {node} field="text" />{:else}{caption}{/if}
      </span>
    </span>
  {/if}
  {#if node.children}<Children {node} {definition} />{/if}
</span>
