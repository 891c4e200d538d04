<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { directionOf, fontOf, styleClassesOf } from '../appearance.ts';
  import Children from '../Children.svelte';
  import type { ViewProps } from '../viewOf.ts';
  import Words from '../Words.svelte';

  const { node, definition }: ViewProps = $props();
</script>

<span
  class={styleClassesOf(node)}
  data-key={keyOf(node)}
  data-runs
  dir={directionOf(node)}
  style:font-family={fontOf(node)}
>
  {#if node.text !== undefined || !node.children}<span class="run" data-field="text">
      <Words {node} field="text" />
    </span>{/if}{#if node.children}<Children {node} {definition} />{/if}
</span>
