<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { xmlNameOf } from '../../protocol/packet/node.ts';
  import { getHost } from '../host.ts';
  import type { ViewProps } from '../viewOf.ts';

  const { node }: ViewProps = $props();
  const host = getHost();
</script>

{#if !host.actions}
  <span class="remark" data-key={keyOf(node)} title="Kept in the XML, but not drawn">
    &lt;{xmlNameOf(node)}&gt; is kept, not drawn
  </span>
{/if}
