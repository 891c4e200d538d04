<script lang="ts">
  import { siblingKey } from '../protocol/identity.ts';
  import { displayText, isNode, type Child } from '../protocol/node.ts';
  import { viewOf } from './viewOf.ts';

  const { of: children = [] }: { of: readonly Child[] | undefined } = $props();
</script>

{#each children as child, index (isNode(child) ? siblingKey(child) : `text ${index}`)}
  {#if isNode(child)}
    {@const View = viewOf(child.type)}
    <View node={child} />
  {:else}
    {displayText([child])}
  {/if}
{/each}
