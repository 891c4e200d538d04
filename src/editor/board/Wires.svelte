<script lang="ts">
  import { canLead } from '../../design/answer/links.ts';
  import type { Screen } from '../../design/model/design.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { leadTo, leadToNewScreen } from '../../workspace/actions/connections.ts';
  import { changeScreen } from '../../workspace/actions/screens.ts';
  import { isEqual } from '../../design/model/plainData.ts';
  import { Steady } from '../canvas/steady.svelte.ts';
  import { Arrangement } from './arrangement.svelte.ts';
  import { Camera, type StagePoint } from './camera.svelte.ts';
  import { followPointer } from './followPointer.ts';
  import { NearView } from './nearView.svelte.ts';
  import { wiresOf, type ScreenExit, type Wire } from './wires.ts';

  interface Props {
    arrangement: Arrangement;
    camera: Camera;
    /** The screen that a wire is being dragged over. */
    aimedAt: Screen | undefined;
  }

  let { arrangement, camera, aimedAt = $bindable() }: Props = $props();
  const { panels } = getApp();
  const current = getOpenDesign();

  /** For a link that leads back to its own screen. */
  const LOOP = 'h11a5 5 0 0 0 0 -10h-7m4 -3l-4 3l4 3';

  const { currentId } = $derived(arrangement);
  const selectedLink = new Steady(() => {
    const { single } = current;
    return single && canLead(single) ? keyOf(single.node) : undefined;
  });
  const wires = $derived.by(() => {
    const exits = arrangement.ids.flatMap((from) =>
      (arrangement.exits.get(from) ?? []).map((exit): ScreenExit => ({ ...exit, from })),
    );
    const key = selectedLink.value;
    const isUnwired = key !== undefined && !exits.some((exit) => exit.key === key);
    return wiresOf(isUnwired ? [...exits, { key, from: currentId }] : exits, arrangement);
  });
  const nearView = new NearView(() => camera);
  /** The browser goes through all that is drawn after every keystroke. */
  const drawnWires = $derived(wires.filter(({ bounds }) => nearView.touches(bounds)));
  const names = new Steady(
    () => Object.fromEntries(current.design.screens.map(({ id, name }) => [id, name])),
    isEqual,
  );
  const hasSelectedWire = $derived(wires.some(isSelected));

  let dragged = $state.raw<{ wire: Wire; end: StagePoint }>();

  function isSelected({ key }: Wire): boolean {
    return key !== undefined && current.keys.includes(key);
  }

  function isLit(wire: Wire): boolean {
    return hasSelectedWire ? isSelected(wire) : wire.from === currentId;
  }

  function select({ from, key }: Wire): void {
    current.select(
      key === undefined ? [] : [key],
      current.design.screens.findIndex(({ id }) => id === from),
    );
    void panels.focus('preview');
  }

  function drag(press: PointerEvent, wire: Wire): void {
    if (press.button !== 0) return;
    select(wire);
    followPointer(press, {
      move: (event) => {
        camera.panFromEdge(event);
        dragged = { wire, end: camera.stagePoint(event) };
        aimedAt = arrangement.screenAt(dragged.end);
      },
      end: (release) => {
        if (release && camera.isInView(release)) connectTo(wire, aimedAt);
        dragged = aimedAt = undefined;
      },
    });
  }

  /** A link that is dropped on the empty board gets a new screen. */
  function connectTo({ key }: Wire, target: Screen | undefined): void {
    const { single, design, screen } = current;
    if (key === undefined) {
      const canAnswer = target && target !== screen && target.alternativeOf === undefined;
      if (canAnswer && screen.rows)
        changeScreen(current, { rows: { ...screen.rows, whenEmpty: target.name } });
    } else if (single && target) {
      leadTo(current, single, design.screens.indexOf(target));
    } else if (single) {
      leadToNewScreen(current, single);
    }
  }

  function titleOf({ key, to }: Wire): string {
    const name = to === undefined ? undefined : names.value[to];
    if (key === undefined) return `With no rows, ${name} is shown`;
    return `${name === undefined ? 'Leads nowhere' : `Leads to ${name}`}. Drag to a screen, or to the board for a new one.`;
  }
</script>

<!-- "Leads to" in the inspector says and does the same for the keyboard. -->
<svg aria-hidden="true">
  {#each drawnWires.toSorted((a, b) => Number(isLit(a)) - Number(isLit(b))) as wire (`${wire.from} ${wire.key} ${wire.to}`)}
    {#if wire.path}
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
      <g class="wire" class:lit={isLit(wire)} data-own-click onclick={() => select(wire)}>
        <title>{names.value[wire.from]} to {names.value[wire.to ?? '']}</title>
        <path class="reach" d={wire.path} />
        <path
          d={wire.path}
          class:when-empty={wire.key === undefined}
          data-wire="{wire.from} {wire.to}"
        />
        <path d={wire.arrowhead} />
      </g>
    {:else if wire.to === wire.from}
      <path class:lit={isLit(wire)} d="M{wire.x} {wire.y}{LOOP}" data-loop />
    {/if}
  {/each}
  {#if dragged}
    {@const { wire, end } = dragged}
    <path
      class="lit"
      d="M{wire.x} {wire.y}C{wire.x + 50} {wire.y} {end.x - 50} {end.y} {end.x} {end.y}"
    />
  {/if}
  {#each drawnWires as wire (`${wire.from} ${wire.key} ${wire.to}`)}
    <circle
      cx={wire.x}
      cy={wire.y}
      r={isSelected(wire) ? 5.5 : 4}
      class:lit={isLit(wire)}
      class:dead={wire.to === undefined}
    />
    <!-- svelte-ignore a11y_no_static_element_interactions -->
    <circle
      class="grip"
      cx={wire.x}
      cy={wire.y}
      r={isSelected(wire) ? 10 : 7}
      data-port={wire.key ?? ''}
      onpointerdown={(event) => drag(event, wire)}
    >
      <title>{titleOf(wire)}</title>
    </circle>
  {/each}
</svg>

<style>
  svg {
    position: absolute;
    z-index: 2;
    top: 0;
    left: 0;
    width: 1px;
    height: 1px;
    overflow: visible;
    pointer-events: none;
    fill: none;
    stroke: light-dark(#939bab, #78808f);
    stroke-width: 1.25;
  }
  circle {
    fill: var(--panel);
  }
  .lit {
    stroke: var(--accent);
    stroke-width: 1.75;
  }
  .wire:hover {
    stroke: var(--accent);
    stroke-width: 2.5;
  }
  .reach {
    stroke: none;
    stroke-width: 7;
    cursor: pointer;
    pointer-events: stroke;
  }
  .when-empty {
    stroke-dasharray: 4 3;
  }
  .dead {
    stroke: var(--error);
  }
  .grip {
    fill: transparent;
    stroke: none;
    cursor: crosshair;
    pointer-events: all;
    touch-action: none;
  }
  .grip:hover {
    fill: #4f46e54d;
  }
</style>
