<script lang="ts">
  import { SvelteMap } from 'svelte/reactivity';
  import { formValues, initialValue } from '../protocol/packet/formValues.ts';
  import { keyOf } from '../protocol/packet/identity.ts';
  import { textOf, type PacketNode } from '../protocol/packet/node.ts';
  import { REQUERY } from '../protocol/vocabulary/form.ts';
  import Children from './Children.svelte';
  import { setHost, type PaneActions } from './host.ts';
  import './pane.css';
  import type { Snippet } from 'svelte';

  interface Props {
    packet: PacketNode | undefined;
    width: number;
    allowsImages: boolean;
    /** The text in the search box. */
    search?: string;
    revealed?: ReadonlySet<number>;
    actions?: PaneActions;
    /** Takes the place of the picture of the search box. */
    searchBox?: Snippet;
  }

  const {
    packet,
    width,
    allowsImages,
    search = '',
    revealed,
    actions,
    searchBox,
  }: Props = $props();

  // What was typed or chosen belongs to one reply.
  const entered = $derived(actions && packet ? new SvelteMap<string, string>() : undefined);

  setHost({
    get actions() {
      return actions;
    },
    get allowsImages() {
      return allowsImages;
    },
    isRevealed: (node) => revealed?.has(keyOf(node)) ?? false,
    valueOf: (control) => entered?.get(textOf(control, 'id')) ?? initialValue(control) ?? '',
    use(control, value) {
      const id = textOf(control, 'id');
      if (value !== undefined) entered?.set(id, value);
      if (packet && control.action === REQUERY) actions?.submit(id, formValues(packet, entered));
    },
  });
</script>

<div class="pane" class:still={!actions} style:width="{width}px">
  <div class="title-bar">Research</div>
  <div class="search-area">
    {#if searchBox}
      {@render searchBox()}
    {:else}
      <span>Search for:</span>
      <div class="search-row" aria-hidden="true">
        <span class="box">{search}</span><span class="go"></span>
      </div>
    {/if}
  </div>
  <div class="body" data-key={packet && keyOf(packet)}>
    {#key entered}
      <Children of={packet?.children} />
    {/key}
  </div>
</div>
