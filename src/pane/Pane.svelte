<script lang="ts">
  import { formValues, initialValue } from '../protocol/packet/formValues.ts';
  import { keyOf } from '../protocol/packet/identity.ts';
  import { isOn, textOf, type PacketNode } from '../protocol/packet/node.ts';
  import { REQUERY } from '../protocol/vocabulary/form.ts';
  import { definitionOf } from '../protocol/vocabulary/index.ts';
  import Children from './Children.svelte';
  import { setHost, type PaneActions, type PaneChips, type PaneHost } from './host.ts';
  import './pane.css';
  import './text.css';
  import './menu/menu.css';
  import type { Snippet } from 'svelte';

  interface Props {
    packet: PacketNode | undefined;
    width: number;
    allowsImages: boolean;
    findImage?: PaneHost['findImage'];
    /** The text in the search box. */
    search?: string;
    revealed?: ReadonlySet<number>;
    actions?: PaneActions;
    /** Takes what is typed or chosen in this reply, by control id. */
    entered?: Map<string, string>;
    chips?: PaneChips;
    queue?: PaneHost['queue'];
    /** Takes the place of the picture of the search box. */
    searchBox?: Snippet;
  }

  const {
    packet,
    width,
    allowsImages,
    findImage,
    search = '',
    revealed,
    actions,
    entered,
    chips,
    queue,
    searchBox,
  }: Props = $props();

  function enter(control: PacketNode, value: string): void {
    const id = textOf(control, 'id');
    if (id !== '') entered?.set(id, value);
  }

  setHost({
    get actions() {
      return actions;
    },
    get chips() {
      return chips;
    },
    get queue() {
      return queue;
    },
    get allowsImages() {
      return allowsImages;
    },
    findImage: (source) => findImage?.(source),
    isRevealed: (node) => revealed?.has(keyOf(node)) ?? false,
    valueOf: (control) => entered?.get(textOf(control, 'id')) ?? initialValue(control) ?? '',
    enter,
    use(control, value) {
      if (!packet || isOn(control, 'disabled')) return;
      if (value !== undefined) enter(control, value);
      if (control.action !== REQUERY) return;
      actions?.submit(textOf(control, 'id'), formValues(packet, entered));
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
      {#if packet}<Children node={packet} definition={definitionOf(packet.type)} />{/if}
    {/key}
  </div>
</div>
