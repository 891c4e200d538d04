<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import RichText from '../RichText.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node }: ViewProps = $props();
</script>

<!-- Most paragraphs are plain, and there may be thousands, so those skip a component. -->
<div class="block" data-key={keyOf(node)}>
  <span data-field="children">
    {#if node.children?.length === 1 && typeof node.children[0] === 'string'}{node
        .children[0]}{:else}<RichText {node} />{/if}
  </span>
</div>
