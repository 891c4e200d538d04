<script lang="ts">
  import Pane from '../../pane/Pane.svelte';
  import { draftOf, draftShowing, sampleQuery } from '../../design/answer/answer.ts';
  import type { ChangeKind } from '../../design/compare/change.ts';
  import type { Design, Screen } from '../../design/model/design.ts';
  import { imageFinder } from '../browser/imageUrls.ts';
  import { isEnvelope } from '../../protocol/packet/envelope.ts';
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { findAll, locateKey } from '../../protocol/packet/walk.ts';

  interface Props {
    label: string;
    design: Design;
    screen: Screen | undefined;
    /** What happened to each element, by its key. */
    kinds: ReadonlyMap<number, ChangeKind>;
    /** The element of the change that is picked in the list. */
    picked: number | undefined;
    allowsImages: boolean;
  }

  const { label, design, screen, kinds, picked, allowsImages }: Props = $props();
  const WIDTH = 220;

  const packet = $derived.by(() => {
    if (!screen) return undefined;
    const draft = draftOf(design, screen);
    const at = picked === undefined ? undefined : locateKey(screen.packet, picked);
    return (at ? draftShowing(design, screen, draft, at) : draft).packet;
  });
  const revealed = $derived.by(() => {
    const marked = screen ? findAll(screen.packet, (node) => kinds.has(keyOf(node))) : [];
    return new Set(marked.flatMap(({ ancestors }) => ancestors.map(keyOf)));
  });

  // A mark on the envelope would cover the whole pane.
  const envelope = $derived(
    new Set((screen ? findAll(screen.packet, isEnvelope) : []).map(({ node }) => keyOf(node))),
  );

  let figure = $state<HTMLElement>();

  $effect(() => {
    void packet;
    for (const element of figure?.querySelectorAll<HTMLElement>('[data-key]') ?? []) {
      const key = Number(element.dataset.key);
      const kind = kinds.get(key);
      delete element.dataset.change;
      const title = element.querySelector<HTMLElement>(':scope > [data-title]');
      delete title?.dataset.change;
      // A changed heading is marked at its title, since what is under it has marks of its own.
      const marked = kind === 'changed' ? (title ?? element) : element;
      if (kind && !envelope.has(key)) marked.dataset.change = kind;
      marked.toggleAttribute('data-picked', key === picked);
    }
    figure?.querySelector('[data-picked]')?.scrollIntoView({ block: 'nearest' });
  });
</script>

<figure aria-label={label} bind:this={figure} style:width="{WIDTH + 2}px">
  <figcaption class="title clip">{label}</figcaption>
  {#if screen}
    <Pane
      findImage={imageFinder(design.images)}
      {packet}
      {revealed}
      {allowsImages}
      width={WIDTH}
      search={sampleQuery(screen).search}
    />
  {:else}
    <p class="muted absent">No such screen</p>
  {/if}
</figure>

<style>
  figure {
    flex: none;
    margin: 0;
  }
  figcaption {
    margin-bottom: 6px;
  }
  .absent {
    display: grid;
    place-items: center;
    height: 302px;
    border: 1px dashed var(--border-strong);
  }
  /* The pane stays light, and the line styles tell the kinds apart without colour. */
  figure :global {
    [data-change='added'] {
      outline: 1px solid #1a7439;
      background-color: #e6f7ea;
    }
    [data-change='removed'] {
      outline: 1px solid #bd261b;
      background-color: #fdf0ef;
      text-decoration: line-through;
    }
    [data-change='changed'] {
      outline: 1px dotted #8f5600;
      background-color: #fff6e0;
    }
    [data-change='moved'] {
      outline: 1px dashed #4f46e5;
      background-color: #f3f2fe;
    }
    [data-change][data-picked] {
      outline-width: 2px;
    }
  }
</style>
