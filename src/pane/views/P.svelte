<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { childrenOf } from '../../protocol/packet/node.ts';
  import { piecesIn } from '../../protocol/packet/pieces.ts';
  import { isAction } from '../actionText.ts';
  import { directionOf, fontOf, styleClassesOf } from '../appearance.ts';
  import Children from '../Children.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node, definition }: ViewProps = $props();

  const isPlain = $derived(
    node.children?.length === 1 &&
      typeof node.children[0] === 'string' &&
      !piecesIn(node, 'children'),
  );
</script>

<!-- Most paragraphs are plain, and there may be thousands, so those skip a component. -->
<div
  class="block paragraph"
  data-key={keyOf(node)}
  dir={directionOf(node)}
  style:font-family={fontOf(node)}
>
  <span class={styleClassesOf(node)} data-field="children" data-runs={isPlain ? undefined : ''}>
    {#if isPlain}{node.children?.[0]}{:else}<Children
        {node}
        {definition}
        only={childrenOf(node).filter((child) => !isAction(child))}
      />{/if}
  </span>
  {#if !isPlain}<Children {node} {definition} only={childrenOf(node).filter(isAction)} />{/if}
</div>
