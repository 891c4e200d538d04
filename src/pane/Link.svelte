<script lang="ts">
  import { followableUrl } from '../protocol/vocabulary/simpleTypes.ts';
  import { getHost } from './host.ts';

  interface Props {
    text: string;
    field?: string;
    tooltip?: string;
    url?: string;
    disabled?: boolean;
    onfollow?: () => void;
  }

  const { text, field, tooltip: title, url = '', disabled, onfollow }: Props = $props();
  const host = getHost();
  const href = $derived(host.actions && followableUrl(url));
</script>

{#if href}
  <a class="link" {href} {title} target="_blank" rel="external noopener noreferrer">{text}</a>
{:else if host.actions && onfollow}
  <button class="link" class:disabled {title} {disabled} onclick={onfollow}>{text}</button>
{:else}
  <span class="link" class:disabled {title} data-field={field}>{text}</span>
{/if}
