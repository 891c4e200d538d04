<script lang="ts">
  import { Copy } from 'lucide';
  import { MAX_ROWS_SHOWN } from '../../design/model/design.ts';
  import { copyText } from '../browser/transfer.ts';
  import CodeView from '../code/CodeView.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import type { Trial } from '../../workspace/open/trial.svelte.ts';
  import type { Notices } from '../../workspace/base/notices.svelte.ts';
  import type { Workers } from '../workers/clients.ts';

  const { trial, notices, workers }: { trial: Trial; notices: Notices; workers: Workers } =
    $props();
  const SIDES = [
    { side: 'request', title: 'Request', packet: 'QueryPacket' },
    { side: 'response', title: 'Response', packet: 'ResponsePacket' },
  ] as const;

  let list = $state<HTMLElement>();
  let xml = $state.raw({ request: '', response: '' });

  /** With `maxRows` it is for showing; without, for copying. */
  function written(maxRows?: number): Promise<typeof xml> {
    const { query = { search: '', form: {} }, extras = {} } = trial.inspected ?? {};
    return workers.analystFor(trial.design).exchange(query, extras, maxRows);
  }

  $effect(() => {
    written(MAX_ROWS_SHOWN).then(
      (result) => (xml = result),
      (error: unknown) => notices.fail('Cannot write the XML', error),
    );
    // Not scrollIntoView, which on a phone would scroll the pane away.
    const row = list?.querySelector<HTMLElement>('[aria-current=true]');
    if (list && row) list.scrollTop = row.offsetTop - list.clientHeight / 2;
  });
</script>

<section class="fill log" aria-labelledby="log-title">
  <div class="panel-head"><h2 id="log-title" class="title">Exchange log</h2></div>
  <ol bind:this={list}>
    {#each trial.log as exchange, index (exchange)}
      <li>
        <button
          class="list-row"
          aria-current={exchange === trial.inspected}
          onclick={() => (trial.inspected = exchange)}
        >
          <span class="hint">{index + 1}</span>
          <span class="clip grow">{exchange.label}</span>
          <span class="clip muted">{exchange.answer?.screen.name ?? 'No screen answers'}</span>
        </button>
      </li>
    {/each}
  </ol>
  <div class="sides">
    {#each SIDES as { side, title, packet } (side)}
      <div class="fill">
        <div class="panel-head">
          <h3 class="title">{title}</h3>
          <code class="muted clip grow">{packet}</code>
          <IconButton
            icon={Copy}
            label="Copy {side}"
            onclick={async () => copyText(notices, (await written())[side], `the ${side}`)}
          />
        </div>
        <CodeView text={xml[side]} language="xml" label={title} />
      </div>
    {/each}
  </div>
  <p class="notice">
    Requests follow Microsoft's samples. Unconfirmed: paging requests; what checkboxes, radio
    buttons and disabled controls report; that Enter sends a text box; and that Insert and Copy join
    several Data by line breaks, or use the parent's text when there is none.
  </p>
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
