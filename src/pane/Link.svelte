<script lang="ts">
  import { followableUrl } from '../protocol/vocabulary/simpleTypes.ts';
  import { getHost } from './host.ts';

  interface Props {
    text: string;
    field?: string;
    tooltip?: string;
    url?: string;
    onfollow?: () => void;
  }

  const { text, field, tooltip, url = '', onfollow }: Props = $props();
  const host = getHost();
  const href = $derived(host.actions && followableUrl(url));
  const title = $derived(tooltip || undefined);
</script>

{#if href}
  <a class="link" {href} {title} target="_blank" rel="external noopener noreferrer">{text}</a>
{:else if host.actions && onfollow}
  <button class="link" {title} onclick={onfollow}>{text}</button>
{:else}
  <span class="link" {title} data-field={field}>{text}</span>
{/if}
