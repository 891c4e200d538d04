<script lang="ts">
  import { siblingKey } from '../protocol/packet/identity.ts';
  import { isNode, type Child } from '../protocol/packet/node.ts';
  import { viewOf } from './viewOf.ts';

  const { of: children = [] }: { of: readonly Child[] | undefined } = $props();
</script>

{#each children as child, index (isNode(child) ? siblingKey(child) : `text ${index}`)}
  {@const View = viewOf(child)}
  <View node={child} />
{/each}
