<script lang="ts">
  import { untrack } from 'svelte';
  import { siblingKey } from '../protocol/packet/identity.ts';
  import { childrenOf, isNode, type Child } from '../protocol/packet/node.ts';
  import { piecesIn } from '../protocol/packet/pieces.ts';
  import { definitionIn } from '../protocol/vocabulary/index.ts';
  import { viewOf, type ViewProps } from './viewOf.ts';

  interface Props extends ViewProps {
    /** The children to draw, where that is not all of them in their order. */
    only?: readonly Child[];
  }

  const { node, definition: given, only }: Props = $props();
  // It cannot change, since an element of another type gets another view. If it were followed, a
  // keystroke would make Svelte visit every element below, which took most of its time in a long list.
  const definition = untrack(() => given);

  /** The piece for each child that is text. Separators of repeats stand among them, and have none. */
  const pieces = $derived.by(() => {
    const texts = piecesIn(node, 'children');
    if (!texts) return undefined;
    let next = 0;
    return (only ?? childrenOf(node)).map((child) => {
      return child === texts[next]?.text ? texts[next++] : undefined;
    });
  });

  function viewKey(child: Child, index: number): string {
    return isNode(child) ? `${child.type} ${siblingKey(child)}` : `text ${index}`;
  }
</script>

{#each only ?? childrenOf(node) as child, index (viewKey(child, index))}
  {@const View = viewOf(child, definition)}
  <View
    node={child}
    definition={isNode(child) ? definitionIn(definition, child.type) : definition}
    parent={node}
    piece={pieces?.[index]}
  />
{/each}
