<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { textOf } from '../../protocol/packet/node.ts';
  import { getHost } from '../host.ts';
  import type { ViewProps } from '../viewOf.ts';

  const { node }: ViewProps = $props();
  const host = getHost();
</script>

<div class="block" data-key={keyOf(node)}>
  {#if host.actions}
    <button class="push-button" onclick={() => host.use(node)}>{textOf(node, 'text')}</button>
  {:else}
    <span class="push-button"><span data-field="text">{textOf(node, 'text')}</span></span>
  {/if}
</div>
