<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import Children from '../Children.svelte';
  import type { ViewProps } from '../viewOf.ts';
  import Words from '../Words.svelte';

  const { node, definition }: ViewProps = $props();
</script>

<!-- Lists and radio groups draw their own options, so this one is misplaced. -->
<div class="block" data-key={keyOf(node)}>
  <span data-field="text"><Words {node} field="text" /></span>{#if node.children}<Children
      {node}
      {definition}
    />{/if}
</div>
