<script lang="ts">
  import { keyOf } from '../protocol/packet/identity.ts';
  import { isOn, type PacketNode } from '../protocol/packet/node.ts';
  import { definitionOf } from '../protocol/vocabulary/index.ts';
  import Blocks from './Blocks.svelte';

  const { node, kind }: { node: PacketNode; kind: string } = $props();
</script>

<div
  class={kind}
  data-key={keyOf(node)}
  data-empty={node.children ? undefined : `Empty ${definitionOf(node.type).label.toLowerCase()}`}
  dir={isOn(node, 'rtl') ? 'rtl' : undefined}
>
  <Blocks of={node.children} />
</div>
