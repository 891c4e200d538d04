<script lang="ts">
  import { ArrowRight } from 'lucide';
  import Pane from '../../pane/Pane.svelte';
  import { triggerText } from '../words/triggerText.ts';
  import Icon from '../widgets/Icon.svelte';
  import { cardsOf } from './flow.ts';
  import { getOpenDesign } from '../app/context.ts';

  const current = getOpenDesign();

  const [PANE_WIDTH, GAP, ARCS_HEIGHT] = [200, 28, 110];
  const PITCH = PANE_WIDTH + 2 + GAP;

  let pointedAt = $state(current.screenIndex);
  const cards = $derived(cardsOf(current.design));
  const arcs = $derived(
    cards.flatMap(({ exits }, from) => {
      const targets = new Set(exits.map(({ to }) => to).filter((to) => to >= 0 && to !== from));
      return [...targets].map((to) => ({ from, to }));
    }),
  );

  /** Longer arcs rise higher and land nearer the middle of a card, so that few of them cross. */
  function arc(from: number, to: number): string {
    const reach = Math.min(Math.abs(to - from), 6);
    const offset = Math.sign(to - from) * (92 - reach * 14 - (to > from ? 0 : 7));
    const [start, end] = [from * PITCH + 101 + offset, to * PITCH + 101 - offset];
    const [base, top] = [ARCS_HEIGHT - 4, ARCS_HEIGHT - 20 - reach * 19 - (to > from ? 0 : 9)];
    return `M${start} ${base} C${start} ${top} ${end} ${top} ${end} ${base} m-4 -6 l4 6 l4 -6`;
  }

  function edit(index: number): void {
    current.select([], index);
    current.mode = 'design';
  }
</script>

<section class="overview" aria-label="Overview">
  <div class="board">
    <svg
      width={cards.length * PITCH - GAP}
      height={arcs.length > 0 ? ARCS_HEIGHT : 0}
      aria-hidden="true"
    >
      {#each arcs as { from, to } (`${from} ${to}`)}
        <path d={arc(from, to)} class:lit={from === pointedAt} />
      {/each}
    </svg>
    <div class="cards" style:gap="{GAP}px">
      {#each cards as { screen, packet, search, exits }, index (index)}
        <article
          class="stack"
          aria-label={screen.name}
          onpointerenter={() => (pointedAt = index)}
          onfocusin={() => (pointedAt = index)}
        >
          <button class="name" title="Edit this screen" onclick={() => edit(index)}>
            <span class="title clip">{screen.name}</span>
            <span class="hint clip">{triggerText(screen.when)}</span>
          </button>
          <!-- The name above is the keyboard's way in. -->
          <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
          <div class="window" onclick={() => edit(index)}>
            <Pane {packet} {search} width={PANE_WIDTH} allowsImages={current.allowsImages} />
          </div>
          <ul>
            {#each exits as { label, isRepeated, to }, at (at)}
              <li class="row hint">
                <span class="clip">{label}{isRepeated ? ', …' : ''}</span><Icon
                  of={ArrowRight}
                  label="leads to"
                />
                <span class="clip to" class:invalid={to < 0}>
                  {cards[to]?.screen.name ?? 'No screen'}
                </span>
              </li>
            {/each}
          </ul>
        </article>
      {/each}
    </div>
  </div>
</section>

<style>
  .overview {
    height: 100%;
    overflow: auto;
    background: var(--ground);
  }
  .board {
    width: max-content;
    margin: 0 auto;
    padding: 20px 28px;
  }
  svg {
    display: block;
  }
  path {
    fill: none;
    stroke: var(--muted);
    stroke-width: 1.25;
    opacity: 0.5;
  }
  .lit {
    stroke: var(--accent);
    stroke-width: 2;
    opacity: 1;
  }
  .cards {
    display: flex;
  }
  article {
    width: 202px;
  }
  .name {
    display: grid;
    padding: 6px 10px;
    border: 1px solid var(--border-strong);
    border-radius: 8px;
    background: var(--panel);
    text-align: start;
    cursor: pointer;
  }
  article:hover .name {
    border-color: var(--accent);
  }
  .window {
    display: flex;
    height: 340px;
    overflow: hidden;
    border-bottom: 1px solid #7f9db9;
    cursor: pointer;
  }
  li {
    gap: 4px;
    padding: 2px 0;
  }
  .to {
    flex: none;
    max-width: 60%;
  }
  .to:not(.invalid) {
    color: var(--text);
    font-weight: 500;
  }
</style>
