<script lang="ts">
  import { Plus } from 'lucide';
  import { addReplyAsScreen } from '../../workspace/actions/liveReplies.ts';
  import type { LiveExchange, LiveVisit } from '../../workspace/open/liveVisit.svelte.ts';
  import { getOpenDesign } from '../app/context.ts';
  import { copyText } from '../browser/transfer.ts';
  import Icon from '../widgets/Icon.svelte';
  import SeverityIcon from '../widgets/SeverityIcon.svelte';
  import LogPanel from './LogPanel.svelte';

  const { visit }: { visit: LiveVisit } = $props();
  const current = getOpenDesign();
  const MAX_LISTED = 200;

  const reply = $derived(visit.inspected?.reply);
  const xml = $derived(reply ?? { request: '', response: '' });
  const problems = $derived(reply?.problems ?? []);

  function summaryOf(exchange: LiveExchange | undefined): string {
    if (!exchange) return 'Search to ask the service';
    if (!exchange.reply?.packet) return exchange.outcome;
    const count = exchange.reply.problems.length;
    return count === 1 ? '1 problem' : `${count || 'No'} problems`;
  }

  function addScreen(): void {
    if (visit.inspected) addReplyAsScreen(current, visit.inspected, visit.allowsImages);
  }
</script>

<LogPanel {visit} {xml} oncopy={(side) => copyText(current.notices, xml[side], `the ${side}`)}>
  {#snippet outcome(exchange)}
    {#if exchange.reply?.packet && exchange.reply.problems.length > 0}
      <span class="badge warn">{summaryOf(exchange)}</span>
    {/if}
    <span class="muted outcome">{exchange.outcome}</span>
  {/snippet}
  {#snippet details()}
    <div class="panel-head head">
      <h3 class="title grow" aria-live="polite">{summaryOf(visit.inspected)}</h3>
      <button class="button outlined" disabled={!reply?.packet} onclick={addScreen}>
        <Icon of={Plus} />Add as a screen
      </button>
    </div>
    {#if problems.length > 0}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
      <ul aria-label="Problems of the reply" tabindex="0">
        {#each problems.slice(0, MAX_LISTED) as { severity, rule, message }, index (index)}
          <li>
            <SeverityIcon {severity} />
            <span class="grow">{message}</span>
            <code class="muted">{rule}</code>
          </li>
        {/each}
        {#if problems.length > MAX_LISTED}
          <li class="muted">These are the first {MAX_LISTED}. The check command lists all.</li>
        {/if}
      </ul>
    {/if}
  {/snippet}
  {#snippet footer()}
    The response is shown as it was read, with its faults of XML and SOAP repaired. A time runs from
    connecting to the last byte.
  {/snippet}
</LogPanel>

<style>
  .outcome {
    flex: none;
    font-variant-numeric: tabular-nums;
  }
  .head {
    min-height: 38px;
    border-top: 1px solid var(--border);
  }
  ul {
    flex: none;
    max-height: 24vh;
    padding-bottom: 6px;
    overflow: auto;
  }
  li {
    display: flex;
    gap: 8px;
    padding: 3px 12px;
    overflow-wrap: anywhere;
  }
  code {
    margin-top: 2px;
    color: var(--muted);
  }
</style>
