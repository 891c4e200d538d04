<script lang="ts">
  import { siblingKey } from '../protocol/packet/identity.ts';
  import { childrenOf, isNode, type Child } from '../protocol/packet/node.ts';
  import { piecesIn } from '../protocol/packet/pieces.ts';
  import { definitionIn } from '../protocol/vocabulary/index.ts';
  import { viewOf, type ViewProps } from './viewOf.ts';

  interface Props extends ViewProps {
    /** The children to draw, where that is not all of them in their order. */
    only?: readonly Child[];
  }

  const { node, definition, only }: Props = $props();

  /** The piece for each child that is text. Separators of repeats stand among them, and have none. */
  const pieces = $derived.by(() => {
    const texts = piecesIn(node, 'children');
    if (!texts) return undefined;
    let next = 0;
    return (only ?? childrenOf(node)).map((child) => {
      return child === texts[next]?.text ? texts[next++] : undefined;
    });
  });
</script>

{#each only ?? childrenOf(node) as child, index (isNode(child) ? siblingKey(child) : `text ${index}`)}
  {@const View = viewOf(child, definition)}
  <View
    node={child}
    definition={isNode(child) ? definitionIn(definition, child.type) : definition}
    parent={node}
    piece={pieces?.[index]}
  />
{/each}
