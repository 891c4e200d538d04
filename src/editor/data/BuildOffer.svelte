<script lang="ts">
  import { X } from 'lucide';
  import { untrack } from 'svelte';
  import firstExample from '../../../static/examples/contacts.json';
  import { previewPacket } from '../../design/answer/answer.ts';
  import { buildScreens } from '../../design/build/buildScreens.ts';
  import { LIST_STYLES, likelyStyle, type ListStyle } from '../../design/build/lists.ts';
  import { isUntouchedCopy } from '../../design/build/newDesign.ts';
  import { linkOf, planOf } from '../../design/build/plan.ts';
  import { isBlankScreen } from '../../design/edits/screens.ts';
  import { MAX_ROWS_SHOWN, screenAt, type Design, type Table } from '../../design/model/design.ts';
  import Pane from '../../pane/Pane.svelte';
  import { addBuiltScreens } from '../../workspace/actions/building.ts';
  import { buildInNewDesign } from '../../workspace/building.ts';
  import { TableLoading } from '../../workspace/open/tableLoading.svelte.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import IconButton from '../widgets/IconButton.svelte';

  const { table }: { table: Table } = $props();
  const { workspace } = getApp();
  const current = getOpenDesign();

  const LABELS = { headings: 'Headings', documents: 'Documents', links: 'Links' };
  const PANE_WIDTH = 238;
  const QUICK_ROWS = 2000;

  const isExample = isUntouchedCopy(current.design, firstExample as Design);
  let inNewDesign = $state(isExample && untrack(() => table !== current.design.tables?.[0]));
  let chosen = $state<ListStyle>();

  const isOffice = $derived(current.design.target === 'office');
  const hasScreens = $derived(
    current.design.screens.some((screen) => !isBlankScreen(current.design, screen)),
  );
  // The picture of a long table does not follow each keystroke in its cells.
  const change = $derived(table.rows.length > QUICK_ROWS ? table.columns : current.design);
  const pictured = $derived.by(() => {
    void change;
    return untrack(() => ({ design: current.design, table }));
  });
  const plan = $derived(planOf(pictured.design, pictured.table));
  const style = $derived(chosen ?? likelyStyle(plan, pictured.design.target));
  const built = $derived(buildScreens(pictured.design, pictured.table, style));
  const packet = $derived(
    previewPacket(built.design, screenAt(built.design, built.screenIndex), MAX_ROWS_SHOWN),
  );

  function build(): void {
    if (inNewDesign) buildInNewDesign(workspace, table, { style, isMove: isExample });
    else addBuiltScreens(current, table, style);
  }
</script>

<section class="fill offer" aria-labelledby="offer-title">
  <div class="panel-head">
    <h2 id="offer-title" class="title grow">Make it searchable</h2>
    <IconButton
      icon={X}
      label="Not now"
      onclick={() => (current.feature(TableLoading).offer = undefined)}
    />
  </div>
  <div class="stack choices">
    <p class="muted">
      {isOffice
        ? 'A search list with pages, a screen for the details of a row, and one for no results.'
        : 'A list of documents with pages, and a reply for no results.'}
    </p>
    {#if isOffice}
      <div class="segments" role="group" aria-label="Show results as">
        {#each LIST_STYLES as each (each)}
          <button class="button grow" aria-pressed={each === style} onclick={() => (chosen = each)}>
            {LABELS[each]}
          </button>
        {/each}
      </div>
    {/if}
    {#if style === 'documents' && !linkOf(plan)?.isAlwaysFilled}
      <p class="hint">Rows without a web address link to example.com, until you change that.</p>
    {/if}
    {#if hasScreens}
      <label class="row"><input type="checkbox" bind:checked={inNewDesign} />In a new design</label>
    {/if}
    {#if built.prefix && !inNewDesign}
      <p class="hint">
        Your screens stay as they are. The list answers searches that start with “{built.prefix}”.
      </p>
    {/if}
    <button class="button primary" disabled={table.rows.length === 0} onclick={build}>
      Build screens
    </button>
    {#if table.rows.length === 0}<p class="hint">The table needs a row first.</p>{/if}
  </div>
  <div class="picture" inert>
    <Pane {packet} width={PANE_WIDTH} allowsImages={false} />
  </div>
</section>

<style>
  .offer {
    flex: none;
    width: 265px;
    border-left: 1px solid var(--border);
  }
  .choices {
    padding: 0 12px 12px;
  }
  .segments .button {
    flex: 1 1 auto;
  }
  .picture {
    flex: 1;
    min-height: 0;
    padding: 12px;
    overflow: hidden;
    border-top: 1px solid var(--border);
    background: var(--ground);
  }
  @media (max-width: 720px) {
    .offer {
      position: absolute;
      z-index: 3;
      right: 0;
      background: var(--panel);
    }
  }
</style>
