<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { firstElement } from '../../protocol/packet/node.ts';
  import { lastShown, pagingOf } from '../../protocol/packet/paging.ts';
  import Children from '../Children.svelte';
  import { getHost } from '../host.ts';
  import Link from '../Link.svelte';
  import type { ViewProps } from '../viewOf.ts';

  const { node, definition }: ViewProps = $props();
  const host = getHost();

  const paging = $derived(pagingOf(node));
</script>

<div
  data-key={keyOf(node)}
  data-empty={firstElement(node, 'Results') ? undefined : 'No results yet'}
>
  <Children {node} {definition} />
  {#if paging && (paging.startAt > 1 || lastShown(paging) < paging.total)}
    <div class="paging">
      {#if paging.startAt > 1}
        <Link text="Previous" onfollow={() => host.actions?.turnPage(paging, -1)} />
      {/if}
      <span class="light">{paging.startAt}–{lastShown(paging)} of {paging.total}</span>
      {#if lastShown(paging) < paging.total}
        <Link text="Next" onfollow={() => host.actions?.turnPage(paging, 1)} />
      {/if}
    </div>
  {/if}
</div>

<style>
  .paging {
    display: flex;
    flex-wrap: wrap;
    gap: 0 8px;
    justify-content: space-between;
    margin-top: 6px;
    padding-top: 4px;
    border-top: 1px solid #d5dde9;
  }
</style>
