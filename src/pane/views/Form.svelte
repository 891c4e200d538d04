<script lang="ts">
  import { isOn } from '../../protocol/packet/node.ts';
  import Container from '../Container.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node, definition }: ViewProps = $props();
</script>

<Container {node} {definition} class={['result form', isOn(node, 'separator') && 'separated']} />
