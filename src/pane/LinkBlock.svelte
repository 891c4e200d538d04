<script lang="ts">
  import { keyOf } from '../protocol/packet/identity.ts';
  import { isOn, textOf } from '../protocol/packet/node.ts';
  import { directionOf, fontOf, tooltipOf } from './appearance.ts';
  import Children from './Children.svelte';
  import Link from './Link.svelte';
  import type { ViewProps } from './viewOf.ts';

  interface Props extends ViewProps {
    url?: string;
    onfollow?: () => void;
  }

  const { node, definition, url, onfollow }: Props = $props();
</script>

<div
  class="block"
  data-key={keyOf(node)}
  dir={directionOf(node, 'textRtl')}
  style:font-family={fontOf(node)}
>
  <Link
    {node}
    field="text"
    text={textOf(node, 'text')}
    tooltip={tooltipOf(node)}
    disabled={isOn(node, 'disabled')}
    {url}
    {onfollow}
  />
  {#if node.children}<Children {node} {definition} />{/if}
</div>
