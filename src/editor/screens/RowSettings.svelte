<script lang="ts">
  import CountInput from '../binding/CountInput.svelte';
  import RowChoiceEditor from '../binding/RowChoiceEditor.svelte';
  import { tableOf, type ScreenRows } from '../../design/model/design.ts';
  import { getOpenDesign } from '../app/context.ts';
  import { named } from '../words/rowLabels.ts';
  import { changeScreen } from '../../workspace/actions/screens.ts';
  import Choice from '../widgets/Choice.svelte';
  import HelpLink from '../widgets/HelpLink.svelte';

  const current = getOpenDesign();

  const { design, screen } = $derived(current);
  const { rows } = $derived(screen);
  const tables = $derived(named(design.tables?.map(({ name }) => name) ?? []));
  const others = $derived(
    named(design.screens.filter((other) => other !== screen).map(({ name }) => name)),
  );

  function set(changes: Partial<ScreenRows>, typingIn?: string): void {
    if (rows) changeScreen(current, { rows: { ...rows, ...changes } }, typingIn);
  }
</script>

<div class="group">
  <div class="row with-help">
    <h3 class="title grow">Rows</h3>
    <HelpLink on="rows" />
  </div>
  {#if tables.length === 0 && !rows}
    <p class="muted">
      With a table of sample data, elements can show fields and repeat for each row.
    </p>
    <button class="button outlined" onclick={() => (current.mode = 'data')}>
      Go to sample data
    </button>
  {:else}
    <Choice
      label="Table"
      value={rows?.table}
      options={[[undefined, 'None'], ...tables]}
      onchoose={(table) =>
        changeScreen(current, { rows: table === undefined ? undefined : { ...rows, table } })}
    />
  {/if}
  {#if rows}
    <RowChoiceEditor choice={rows} table={tableOf(design, screen)} onchange={set} />
    <CountInput
      label="Rows per page"
      value={rows.pageSize}
      oncount={(pageSize) => set({ pageSize }, 'page size')}
    />
    <Choice
      label="When there are no rows"
      value={rows.whenEmpty}
      options={[[undefined, 'Show this screen'], ...others]}
      onchoose={(whenEmpty) => set({ whenEmpty })}
    />
  {/if}
</div>
