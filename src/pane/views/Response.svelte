<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { firstElement, textOf } from '../../protocol/packet/node.ts';
  import { SUCCESS } from '../../protocol/vocabulary/statuses.ts';
  import Children from '../Children.svelte';
  import { getHost } from '../host.ts';
  import type { ViewProps } from '../viewOf.ts';
  import Words from '../Words.svelte';

  const { node, definition }: ViewProps = $props();
  const host = getHost();

  const status = $derived(textOf(node, 'status'));
</script>

<div data-key={keyOf(node)}>
  {#if status === ''}
    <p class="remark fault">With no Status, the real pane shows nothing.</p>
  {:else if status !== SUCCESS}
    <p class="remark fault">
      <b>{status}</b><br />The service reports an error. The pane's own wording for it is unknown.
    </p>
  {:else if !firstElement(node, 'Range') && !host.actions}
    <p class="remark">This response has no results.</p>
  {/if}
  {#if status === SUCCESS || !host.actions}
    <Children {node} {definition} />
  {/if}
  {#if node.copyright}
    <p class="block light">
      <span data-field="copyright"><Words {node} field="copyright" /></span>
    </p>
  {/if}
</div>
