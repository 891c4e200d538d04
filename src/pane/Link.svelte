<script lang="ts">
  import type { FieldName, PacketNode } from '../protocol/packet/node.ts';
  import { piecesIn } from '../protocol/packet/pieces.ts';
  import { followableUrl } from '../protocol/vocabulary/simpleTypes.ts';
  import { getHost } from './host.ts';
  import Words from './Words.svelte';

  interface Props {
    text: string;
    /** The element and the field that the text is from. */
    node?: PacketNode;
    field?: FieldName;
    tooltip?: string;
    url?: string;
    disabled?: boolean;
    onfollow?: () => void;
  }

  const { text, node, field, tooltip: title, url = '', disabled, onfollow }: Props = $props();
  const host = getHost();
  const href = $derived(host.actions && followableUrl(url));
</script>

{#if href}
  <a class="link" {href} {title} target="_blank" rel="external noopener noreferrer">{text}</a>
{:else if host.actions && onfollow}
  <button class="link" class:disabled {title} {disabled} onclick={onfollow}>{text}</button>
{:else}
  <span class="link" class:disabled {title} data-field={field}>
    {#if node && field && piecesIn(node, field)}<Words {node} {field} />{:else}{text}{/if}
  </span>
{/if}
