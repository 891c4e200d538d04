<script lang="ts">
  import { MAX_ROWS_SHOWN } from '../../design/model/design.ts';
  import { copyText } from '../browser/transfer.ts';
  import type { Trial } from '../../workspace/open/trial.svelte.ts';
  import type { Notices } from '../../workspace/base/notices.svelte.ts';
  import type { Workers } from '../workers/clients.ts';
  import LogPanel from './LogPanel.svelte';

  const { trial, notices, workers }: { trial: Trial; notices: Notices; workers: Workers } =
    $props();

  let xml = $state.raw({ request: '', response: '' });

  /** With `maxRows` it is for showing; without, for copying. */
  function written(maxRows?: number): Promise<typeof xml> {
    const { query = { search: '', form: {} }, extras = {} } = trial.inspected ?? {};
    return workers.analyse(trial.design, (jobs) => jobs.exchange(query, extras, maxRows));
  }

  $effect(() => {
    written(MAX_ROWS_SHOWN).then(
      (result) => (xml = result),
      (error: unknown) => notices.fail('Cannot write the XML', error),
    );
  });
</script>

<LogPanel
  visit={trial}
  {xml}
  oncopy={async (side) => copyText(notices, (await written())[side], `the ${side}`)}
>
  {#snippet outcome({ answer })}
    <span class="clip muted">{answer?.screen.name ?? 'No screen answers'}</span>
  {/snippet}
  {#snippet footer()}
    Requests follow Microsoft's samples. Unconfirmed: paging requests; what checkboxes, radio
    buttons and disabled controls report; that Enter sends a text box; and that Insert and Copy join
    several Data by line breaks, or use the parent's text when there is none.
  {/snippet}
</LogPanel>
