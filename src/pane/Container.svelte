<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ClassValue } from 'svelte/elements';
  import { keyOf } from '../protocol/packet/identity.ts';
  import { directionOf } from './appearance.ts';
  import Blocks from './Blocks.svelte';
  import type { ViewProps } from './viewOf.ts';

  interface Props extends ViewProps {
    class: ClassValue;
    /** Stands above the element's children. */
    children?: Snippet;
  }

  const { node, definition, class: classes, children }: Props = $props();
</script>

<div
  class={classes}
  data-key={keyOf(node)}
  data-empty={node.children ? undefined : `Empty ${definition.label.toLowerCase()}`}
  dir={directionOf(node)}
>
  {@render children?.()}
  <Blocks {node} {definition} />
</div>
