<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { textOf } from '../../protocol/packet/node.ts';
  import Children from '../Children.svelte';
  import { getHost } from '../host.ts';
  import Link from '../Link.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node }: ViewProps = $props();
  const host = getHost();
</script>

<div class="block" data-key={keyOf(node)}>
  <Link
    field="text"
    text={textOf(node, 'text')}
    tooltip={textOf(node, 'tooltip')}
    onfollow={() => host.actions?.search(textOf(node, 'query'))}
  />
  {#if node.children}<Children of={node.children} />{/if}
</div>
