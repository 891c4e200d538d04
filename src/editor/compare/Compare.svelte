<script lang="ts">
  import { tick } from 'svelte';
  import Choice from '../widgets/Choice.svelte';
  import MarkedPane from './MarkedPane.svelte';
  import type { Change, ChangeKind } from '../../design/compare/change.ts';
  import { compareDesigns, type Comparison } from '../../design/compare/compareDesigns.ts';
  import { counted } from '../../design/compare/rows.ts';
  import { getOpenDesign } from '../app/context.ts';
  import { takeOverAll, takeOverChange } from '../../workspace/actions/takingOver.ts';

  const current = getOpenDesign();
  const PAGE = 200;

  const base = $derived(current.compared?.base ?? { label: 'This design', design: current.design });
  const other = $derived(current.compared?.other ?? base);
  const canTakeOver = $derived(!current.compared?.base);
  const { changes, screens } = $derived(compareDesigns(base.design, other.design));

  let shown = $state(PAGE);
  let list = $state<HTMLElement>();
  let pickedId = $state<string>();
  let chosenScreen = $state<string>();
  const picked = $derived(changes.find(({ id }) => id === pickedId));
  const pair = $derived.by(() => {
    const name = chosenScreen ?? changes.find((change) => change.before ?? change.after)?.place;
    return screens.find((each) => nameOf(each) === name) ?? screens[0];
  });

  function nameOf({ before, after }: Comparison['screens'][number]): string {
    return (after ?? before)?.name ?? '';
  }

  function screenLabel(name: string): string {
    const count = changes.filter(({ place }) => place === name).length;
    return count === 0 ? name : `${name} (${count})`;
  }

  function kindsOn(side: 'before' | 'after'): Map<number, ChangeKind> {
    return new Map(
      changes.flatMap(({ kind, [side]: mark }) =>
        mark?.key === undefined ? [] : [[mark.key, kind] as const],
      ),
    );
  }

  function pick(change: Change): void {
    pickedId = change.id;
    if (change.before ?? change.after) chosenScreen = change.place;
  }

  /** The keyboard stays in the list, at the change that takes this one's place. */
  async function take(change: Change, index: number): Promise<void> {
    pick(change);
    takeOverChange(current, change);
    await tick();
    const buttons = [...(list?.querySelectorAll<HTMLElement>('.take') ?? [])];
    (buttons[index] ?? buttons.at(-1) ?? list)?.focus();
  }
</script>

<div class="compare">
  <section class="stack changes" aria-label="Changes" tabindex="-1" bind:this={list}>
    <div class="row">
      <p class="grow" role="status">
        {#if changes.length === 0}
          The two are alike.
        {:else}
          {counted(changes.length, 'change')} from <b>{base.label}</b> to <b>{other.label}</b>
        {/if}
      </p>
      {#if canTakeOver && changes.length > 0}
        <button class="button primary" onclick={() => takeOverAll(current, other.design)}>
          Take over all
        </button>
      {/if}
    </div>
    <ul class="scroll">
      {#each changes.slice(0, shown) as change, index (change.id)}
        <li class="row" class:picked={change === picked}>
          <button class="grow words" onclick={() => pick(change)}>
            <span class="badge {change.kind}">{change.kind}</span>
            <span><b>{change.place}:</b> {change.words}</span>
          </button>
          {#if canTakeOver}
            <button
              class="button outlined take"
              aria-label="Take over: {change.words}"
              onclick={() => take(change, index)}
            >
              Take over
            </button>
          {/if}
        </li>
      {/each}
    </ul>
    {#if changes.length > shown}
      <button class="button" onclick={() => (shown += PAGE)}>Show more</button>
    {/if}
  </section>

  {#if pair}
    <section class="stack panes" aria-label="Screens side by side">
      <div>
        <Choice
          label="Screen"
          quiet
          value={nameOf(pair)}
          options={screens.map(nameOf).map((name) => [name, screenLabel(name)] as const)}
          onchoose={(name) => (chosenScreen = name)}
        />
      </div>
      <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
      <div class="scroll both" tabindex="0">
        <MarkedPane
          {...base}
          screen={pair.before}
          kinds={kindsOn('before')}
          picked={picked?.before?.key}
          allowsImages={canTakeOver && current.allowsImages}
        />
        <MarkedPane
          {...other}
          screen={pair.after}
          kinds={kindsOn('after')}
          picked={picked?.after?.key}
          allowsImages={false}
        />
      </div>
    </section>
  {/if}
</div>

<style>
  .compare {
    display: flex;
    flex-wrap: wrap;
    gap: 16px;
  }
  section {
    height: min(620px, 72vh);
    outline: none;
  }
  .changes {
    flex: 1 1 280px;
  }
  .panes {
    flex: 0 1 auto;
  }
  .both {
    display: flex;
    gap: 16px;
    align-items: flex-start;
    padding: 12px 16px;
    border-radius: 8px;
    background: var(--ground);
  }
  li {
    padding: 5px 6px;
    border-radius: 6px;
  }
  li:hover,
  .picked {
    background: var(--well);
  }
  .words {
    display: flex;
    gap: 8px;
    align-items: baseline;
    text-align: start;
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  .badge {
    width: 58px;
    text-align: center;
  }
  .added {
    color: var(--success);
  }
  .removed {
    color: var(--error);
  }
  .changed {
    color: var(--warning);
  }
  .moved {
    color: var(--accent);
  }
</style>
