<script lang="ts">
  import Choice from '../widgets/Choice.svelte';
  import CountInput from './CountInput.svelte';
  import RowChoiceEditor from './RowChoiceEditor.svelte';
  import { repeatWays, wayOf } from '../../design/edits/repeats.ts';
  import { tableNamed } from '../../design/model/design.ts';
  import { columnsIn, repeatOf, scopeAt, scopeInside } from '../../design/model/scopes.ts';
  import { sortsOf } from '../../design/select/sorting.ts';
  import { referenceLabel } from '../../design/text/referenceLabel.ts';
  import { getOpenDesign } from '../app/context.ts';
  import { named, wayLabel } from '../words/rowLabels.ts';
  import type { CellRepeat, Repeat, RowRepeat } from '../../protocol/packet/node.ts';
  import { parentDefinitionAt } from '../../protocol/packet/places.ts';
  import type { Located } from '../../protocol/packet/walk.ts';
  import { setRepeat } from '../../workspace/actions/binding.ts';

  const { at }: { at: Located } = $props();
  const current = getOpenDesign();
  const id = $props.id();
  const ONCE = 'Once';

  const { design } = $derived(current);
  const outer = $derived(scopeAt(design, current.screen, at.ancestors));
  const repeat = $derived(repeatOf(at.node));
  const table = $derived(tableNamed(design, scopeInside(design, outer, repeat).table));
  const columns = $derived(named(table?.columns ?? []));
  const fields = $derived(columnsIn(outer).map((field) => [field, referenceLabel(field)] as const));
  const ways = $derived(repeatWays(design, outer, at.node));
  const way = $derived(repeat ? wayLabel(wayOf(repeat)) : ONCE);
  const standsInText = $derived(!!parentDefinitionAt(at).mixed);

  function chooseWay(label: string): void {
    const chosen = ways.find((each) => wayLabel(each) === label)?.repeat;
    const separator = repeat ? repeat.separator : standsInText ? ', ' : undefined;
    setRepeat(current, at, chosen && { ...chosen, limit: repeat?.limit, separator });
  }

  function set(changes: Partial<RowRepeat> | Partial<CellRepeat>, typingIn?: string): void {
    setRepeat(current, at, { ...repeat, ...changes } as Repeat, typingIn && `${id} ${typingIn}`);
  }

  function relateBy(column: string | undefined, on: RowRepeat['on']): void {
    const equals = on?.equals ?? fields[0]?.[0];
    set({ on: column === undefined || !equals ? undefined : { column, equals } });
  }
</script>

<Choice
  label="Repeat"
  value={way}
  options={named([...new Set([ONCE, ...ways.map(wayLabel), way])])}
  onchoose={chooseWay}
/>
{#if repeat?.over === 'rows'}
  {@const { on, groupBy } = repeat}
  {#if repeat.table !== undefined && fields.length > 0}
    <div class="pair">
      <Choice
        label="Rows whose"
        value={on?.column}
        options={[[undefined, 'All rows'], ...columns]}
        onchoose={(column) => relateBy(column, on)}
      />
      {#if on}
        <Choice
          label="Is the same as"
          value={on.equals}
          options={fields}
          onchoose={(equals) => set({ on: { ...on, equals } })}
        />
      {/if}
    </div>
  {/if}
  {#if repeat.table !== undefined || groupBy !== undefined}
    <Choice
      label="Group by"
      value={groupBy}
      options={[[undefined, 'No groups'], ...columns]}
      onchoose={(column) => set({ groupBy: column })}
    />
  {/if}
{:else if repeat}
  <div class="pair">
    <Choice
      label="Cell"
      value={repeat.field}
      options={fields}
      onchoose={(field) => set({ field })}
    />
    {#if repeat.over === 'pieces'}
      <label class="labelled">
        <span class="muted">Split at</span>
        <input
          class="input"
          placeholder=","
          value={repeat.splitAt ?? ''}
          oninput={({ currentTarget }) =>
            set({ splitAt: currentTarget.value || undefined }, 'split')}
        />
      </label>
    {/if}
  </div>
{/if}
{#if repeat}
  <div class="pair">
    <CountInput label="At most" value={repeat.limit} oncount={(limit) => set({ limit }, 'limit')} />
    {#if standsInText || repeat.separator}
      <label class="labelled">
        <span class="muted">Text between</span>
        <input
          class="input"
          value={repeat.separator ?? ''}
          oninput={({ currentTarget }) =>
            set({ separator: currentTarget.value || undefined }, 'separator')}
        />
      </label>
    {/if}
  </div>
{/if}
{#if repeat?.over === 'rows'}
  {@const inUse =
    (repeat.filters?.length ?? 0) + sortsOf(repeat).length + Number(repeat.distinct !== undefined)}
  <details>
    <summary>
      Filter and sort {#if inUse > 0}<span class="badge">{inUse} in use</span>{/if}
    </summary>
    <div class="stack"><RowChoiceEditor choice={repeat} {table} onchange={set} /></div>
  </details>
{/if}
