<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { textOf } from '../../protocol/packet/node.ts';
  import Children from '../Children.svelte';
  import { getHost } from '../host.ts';
  import type { ViewProps } from '../viewOf.ts';

  const { node }: ViewProps = $props();
  const host = getHost();
</script>

<div class="block" data-key={keyOf(node)}>
  <svelte:element this={host.actions ? 'label' : 'div'} class="choice" data-title>
    <input
      type="checkbox"
      aria-label={textOf(node, 'text') || 'Checkbox'}
      tabindex={host.actions ? 0 : -1}
      checked={host.valueOf(node) === 'true'}
      onchange={({ currentTarget }) => host.use(node, String(currentTarget.checked))}
    />
    <span><span data-field="text">{textOf(node, 'text')}</span></span>
  </svelte:element>
  <Children of={node.children} />
</div>
