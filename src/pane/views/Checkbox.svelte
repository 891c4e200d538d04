<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { isOn } from '../../protocol/packet/node.ts';
  import Children from '../Children.svelte';
  import Choice from '../Choice.svelte';
  import { getHost } from '../host.ts';
  import type { ViewProps } from '../viewOf.ts';

  const { node, definition }: ViewProps = $props();
  const host = getHost();
</script>

<div class="block" data-key={keyOf(node)}>
  <Choice
    {node}
    type="checkbox"
    disabled={isOn(node, 'disabled')}
    checked={host.valueOf(node) === 'true'}
    onchange={({ currentTarget }) => host.use(node, String(currentTarget.checked))}
  />
  <Children {node} {definition} />
</div>
