<script lang="ts" generics="Exchange extends { label: string; query: Query }">
  import { Copy } from 'lucide';
  import type { Snippet } from 'svelte';
  import type { Query } from '../../protocol/wire/query.ts';
  import type { Visit } from '../../workspace/open/visit.svelte.ts';
  import CodeView from '../code/CodeView.svelte';
  import IconButton from '../widgets/IconButton.svelte';

  type Side = 'request' | 'response';

  interface Props {
    visit: Visit<Exchange>;
    /** Of the inspected exchange. */
    xml: Record<Side, string>;
    oncopy: (side: Side) => void;
    /** The end of an exchange's row. */
    outcome: Snippet<[Exchange]>;
    /** Between the list and the XML. */
    details?: Snippet;
    footer: Snippet;
  }

  const { visit, xml, oncopy, outcome, details, footer }: Props = $props();
  const SIDES = [
    { side: 'request', title: 'Request', packet: 'QueryPacket' },
    { side: 'response', title: 'Response', packet: 'ResponsePacket' },
  ] as const;

  let list = $state<HTMLElement>();

  $effect(() => {
    void visit.inspected;
    // Not scrollIntoView, which on a phone would scroll the pane away.
    const row = list?.querySelector<HTMLElement>('[aria-current=true]');
    if (list && row) list.scrollTop = row.offsetTop - list.clientHeight / 2;
  });
</script>

<section class="fill log" aria-labelledby="log-title">
  <div class="panel-head"><h2 id="log-title" class="title">Exchange log</h2></div>
  <ol bind:this={list}>
    {#each visit.log as exchange, index (exchange)}
      <li>
        <button
          class="list-row"
          aria-current={exchange === visit.inspected}
          onclick={() => (visit.inspected = exchange)}
        >
          <span class="hint">{index + 1}</span>
          <span class="clip grow">{exchange.label}</span>
          {@render outcome(exchange)}
        </button>
      </li>
    {/each}
  </ol>
  {@render details?.()}
  <div class="sides">
    {#each SIDES as { side, title, packet } (side)}
      <div class="fill">
        <div class="panel-head">
          <h3 class="title">{title}</h3>
          <code class="muted clip grow">{packet}</code>
          <IconButton icon={Copy} label="Copy {side}" onclick={() => oncopy(side)} />
        </div>
        <CodeView text={xml[side]} language="xml" label={title} />
      </div>
    {/each}
  </div>
  <p class="notice">{@render footer()}</p>
</section>

<style>
  .log {
    border-left: 1px solid var(--border);
  }
  ol {
    position: relative;
    flex: none;
    height: clamp(60px, 100vh - 450px, 136px);
    padding: 0 6px 6px;
    overflow: auto;
  }
  .sides {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / repeat(2, minmax(0, 1fr));
    min-height: 0;
    border-top: 1px solid var(--border);
  }
  .sides > :last-child {
    border-left: 1px solid var(--border);
  }
  .panel-head {
    gap: 8px;
  }
</style>
