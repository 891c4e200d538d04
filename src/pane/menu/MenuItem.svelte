<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { isOn, textOf, type FieldName } from '../../protocol/packet/node.ts';
  import { followableUrl } from '../../protocol/vocabulary/simpleTypes.ts';
  import { directionOf } from '../appearance.ts';
  import Children from '../Children.svelte';
  import { getHost } from '../host.ts';
  import type { ViewProps } from '../viewOf.ts';
  import { splitCaption } from './caption.ts';
  import { getMenu } from './context.ts';
  import Words from '../Words.svelte';

  interface Props extends ViewProps {
    field?: FieldName;
    /** The caption of an item that has none. */
    fallback: string;
    url?: string;
    onchoose?: () => void;
  }

  const { node, definition, field = 'text', fallback, url = '', onchoose }: Props = $props();
  const host = getHost();
  const menu = getMenu();

  const given = $derived(textOf(node, field));
  const { accessKey } = $derived(splitCaption(given));
  const href = $derived(followableUrl(url));
  const bold = $derived(isOn(node, 'default'));
  const dir = $derived(directionOf(node, 'textRtl'));
  const shortcut = $derived(accessKey.toLowerCase() || undefined);

  function onpointermove({ currentTarget }: { currentTarget: HTMLElement }): void {
    currentTarget.focus();
  }
</script>

{#snippet withAccessKey(text: string)}
  {@const { before, accessKey: marked, after } = splitCaption(text)}
  {before}{#if marked}<u>{marked}</u>{after}{/if}
{/snippet}

{#snippet caption()}
  <span data-field={field}>
    {#if given}<Words {node} {field} children={withAccessKey} />{:else}{fallback}{/if}
  </span>
{/snippet}

{#if !host.actions || !menu}
  <span class="menu-item" class:bold {dir} data-key={keyOf(node)}>{@render caption()}</span>
{:else if href}
  <a
    class="menu-item"
    class:bold
    {dir}
    role="menuitem"
    tabindex="-1"
    data-key={keyOf(node)}
    data-access-key={shortcut}
    {onpointermove}
    {href}
    target="_blank"
    rel="external noopener noreferrer"
  >
    {@render caption()}
  </a>
{:else}
  <button
    class="menu-item"
    class:bold
    {dir}
    role="menuitem"
    tabindex="-1"
    data-key={keyOf(node)}
    data-access-key={shortcut}
    {onpointermove}
    onclick={onchoose}
  >
    {@render caption()}
  </button>
{/if}
{#if node.children && !definition.opaque}<Children {node} {definition} />{/if}
