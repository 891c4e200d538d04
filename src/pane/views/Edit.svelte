<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { textOf } from '../../protocol/packet/node.ts';
  import { getHost } from '../host.ts';
  import type { ViewProps } from '../viewOf.ts';

  const { node }: ViewProps = $props();
  const host = getHost();
</script>

<div class="block" data-key={keyOf(node)}>
  <input
    class="box"
    aria-label={textOf(node, 'id') || 'Text box'}
    tabindex={host.actions ? 0 : -1}
    value={host.valueOf(node)}
    oninput={({ currentTarget }) => host.use(node, currentTarget.value)}
  />
</div>
