<script lang="ts">
  import { MessageSquareText } from 'lucide';
  import type { Screen } from '../../design/model/design.ts';
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { findAll, type Located } from '../../protocol/packet/walk.ts';
  import { getOpenDesign } from '../app/context.ts';
  import type { Drawing } from '../canvas/drawing.svelte.ts';
  import { drawnCopies } from '../canvas/drawn.ts';
  import Icon from '../widgets/Icon.svelte';

  interface Props {
    screen: Screen;
    card: HTMLElement;
    drawing: Drawing;
    /** The card's size before the board scales it. */
    width: number;
    height: number;
  }

  interface Pin {
    /** Absent for the screen's own note. */
    key?: number;
    note: string;
    top: number;
  }

  const { screen, card, drawing, width, height }: Props = $props();
  const current = getOpenDesign();
  const PIN_SIZE = 18;

  const noted = $derived(findAll(screen.packet, ({ note }) => note));
  let pins = $state.raw<Pin[]>([]);

  $effect(() => {
    void [screen, width, height, current.selected, drawing.progress];
    const frame = requestAnimationFrame(() => (pins = placePins()));
    return () => cancelAnimationFrame(frame);
  });

  /** An element that is folded away or not drawn has its pin at the nearest one around it. */
  function topOf({ node, ancestors }: Located): number {
    const frame = card.getBoundingClientRect();
    const scale = frame.height / card.offsetHeight || 1;
    for (const each of [node, ...ancestors.toReversed()]) {
      const box = drawnCopies(card, keyOf(each))[0]?.getBoundingClientRect();
      if (box?.height) return Math.min((box.top - frame.top) / scale, height - PIN_SIZE);
    }
    return 0;
  }

  function placePins(): Pin[] {
    const own: Pin[] = screen.note ? [{ note: screen.note, top: 3 }] : [];
    const ofElements = noted.map((at) => {
      return { key: keyOf(at.node), note: at.node.note ?? '', top: topOf(at) };
    });
    // Pins on one line move down, so that each can be reached.
    let free = 0;
    return [...own, ...ofElements.toSorted((a, b) => a.top - b.top)].map((pin) => {
      const top = Math.max(pin.top, free);
      free = top + PIN_SIZE + 1;
      return { ...pin, top };
    });
  }

  function select({ key }: Pin): void {
    current.select(key === undefined ? [] : [key], current.design.screens.indexOf(screen));
  }
</script>

{#each pins as pin (pin.key ?? 'screen')}
  <button
    class="pin"
    data-own-click
    style:top="{pin.top}px"
    style:--size="{PIN_SIZE}px"
    aria-label="Note: {pin.note}"
    title={pin.note}
    onclick={() => select(pin)}
  >
    <Icon of={MessageSquareText} />
  </button>
{/each}

<style>
  .pin {
    position: absolute;
    right: calc(100% + 4px);
    display: grid;
    place-items: center;
    width: var(--size);
    height: var(--size);
    border-radius: 9px 2px 9px 9px;
    background: #f7c948;
    color: #4a3500;
    box-shadow: 0 1px 3px #0004;
    cursor: pointer;
  }
  .pin:focus-visible {
    outline-offset: 1px;
  }
  .pin :global(svg.lucide) {
    width: 11px;
    height: 11px;
  }
</style>
