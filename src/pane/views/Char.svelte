<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { isOn, textOf } from '../../protocol/packet/node.ts';
  import Children from '../Children.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node }: ViewProps = $props();
</script>

<span
  data-key={keyOf(node)}
  class:bold={isOn(node, 'bold')}
  class:italic={isOn(node, 'italic')}
  class:underline={isOn(node, 'underline')}
  class:light={isOn(node, 'light')}
  class:smallcaps={isOn(node, 'smallcaps')}
  class:superscript={isOn(node, 'superscript')}
  class:subscript={isOn(node, 'subscript')}
>
  <span data-field="text">{textOf(node, 'text')}</span>{#if node.children}<Children
      of={node.children}
    />{/if}
</span>
