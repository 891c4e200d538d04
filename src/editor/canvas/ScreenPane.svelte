<script lang="ts">
  import { tick } from 'svelte';
  import Pane from '../../pane/Pane.svelte';
  import { draftShowing, previewPacket, sampleQuery } from '../../design/answer/answer.ts';
  import { placeholderKeys } from '../../design/answer/resolve.ts';
  import { MAX_ROWS_SHOWN, type Screen } from '../../design/model/design.ts';
  import { formIdsOf } from '../../design/model/references.ts';
  import { markedKeys } from '../../design/parts/usage.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import { dataUrlOf, imageFinder, objectUrlOf } from '../browser/imageUrls.ts';
  import type { PaneChips } from '../../pane/host.ts';
  import { keyOf } from '../../protocol/packet/identity.ts';
  import type { PacketNode } from '../../protocol/packet/node.ts';
  import { changeScreen } from '../../workspace/actions/screens.ts';
  import { chipTitle } from '../words/chipTitle.ts';
  import type { Drawing } from './drawing.svelte.ts';
  import { drawnCopiesOfAll } from './drawn.ts';

  interface Props {
    screen: Screen;
    draft: PacketNode;
    isCurrent: boolean;
    widths: readonly number[];
    drawing: Drawing;
  }

  const { screen, draft, isCurrent, widths, drawing }: Props = $props();
  const { view, panels } = getApp();
  const current = getOpenDesign();
  const NOTHING: ReadonlySet<number> = new Set();

  // Only the current screen follows the design. The others would be visited after every keystroke.
  const shown = $derived.by(() => {
    const single = isCurrent ? current.single : undefined;
    const packet = single
      ? draftShowing(current.design, screen, current.draft, single).packet
      : draft;
    return view.stress ? view.stress.apply(current.design, screen, packet) : packet;
  });
  /** While a picture is taken, the pane draws the real reply, which has no chips or ghosts. */
  let photographed = $state.raw<PacketNode>();
  const packet = $derived(photographed ?? shown);
  const images = $derived(current.design.images);
  const findImage = $derived(imageFinder(images, photographed ? dataUrlOf : objectUrlOf));
  const search = $derived(sampleQuery(screen).search);
  const chips: PaneChips = {
    get showsNames() {
      return view.showsFieldNames;
    },
    hasControl: (id) => formIdsOf(current.design).includes(id),
    titleOf: chipTitle,
  };
  const revealed = $derived.by(() => {
    if (!isCurrent) return NOTHING;
    // A selected menu shows its items, but a selected heading stays collapsed.
    const open = current.selected.flatMap(({ node, ancestors }) =>
      node.type === 'Actions' ? [...ancestors, node] : ancestors,
    );
    return new Set(open.map(keyOf));
  });

  let panes = $state<HTMLElement>();

  $effect(() => (isCurrent ? panels.register('pane', { picture }) : undefined));

  $effect(() => mark('data-ghost', placeholderKeys(packet)));
  $effect(() => mark('data-shared', markedKeys(screen.packet)));

  /** Gives back the function that takes the marks off. */
  function mark(attribute: string, keys: readonly number[]): (() => void) | undefined {
    if (keys.length === 0) return undefined;
    void [widths, packet, revealed, drawing.progress];
    let marked: Element[] = [];
    let isOutdated = false;
    // The board passes a new draft down from an effect, so the views may follow only after this one.
    void tick().then(() => {
      if (panes && !isOutdated) marked = drawnCopiesOfAll(panes, keys);
      for (const element of marked) element.toggleAttribute(attribute, true);
    });
    return () => {
      isOutdated = true;
      for (const element of marked) element.removeAttribute(attribute);
    };
  }

  async function picture(): Promise<Blob> {
    const { omissionsIn, pictureOf } = await import('./picture.ts');
    photographed = previewPacket(current.design, screen, MAX_ROWS_SHOWN);
    try {
      await tick();
      const png = await pictureOf(panes as HTMLElement);
      const message = omissionsIn(panes as HTMLElement);
      if (message) current.notices.show({ message, isLasting: true });
      return png;
    } finally {
      photographed = undefined;
    }
  }

  function setSearch(text: string): void {
    changeScreen(current, { sample: { ...screen.sample, search: text } }, 'sample search');
  }

  function onkeydown({ key, isComposing }: KeyboardEvent): void {
    if (['Enter', 'Escape'].includes(key) && !isComposing) void panels.focus('preview');
  }
</script>

{#snippet searchBox()}
  <span>Search for:</span>
  <div class="search-row">
    <input
      class="box"
      aria-label="Sample search of {screen.name}"
      title="The search text to preview with"
      autocomplete="off"
      tabindex={isCurrent ? 0 : -1}
      value={search}
      onfocus={() => current.select([], current.design.screens.indexOf(screen))}
      oninput={({ currentTarget }) => setSearch(currentTarget.value)}
      {onkeydown}
    /><span class="go"></span>
  </div>
{/snippet}

{#if widths.length > 1}
  <div class="panes hint" aria-hidden="true">
    {#each widths as width (width)}<span style:width="{width + 2}px">{width} px</span>{/each}
  </div>
{/if}
<div class="panes" data-panes bind:this={panes}>
  {#each widths as width, index (index)}
    <Pane
      {packet}
      {chips}
      {width}
      {search}
      {revealed}
      queue={photographed ? undefined : drawing}
      searchBox={photographed ? undefined : searchBox}
      allowsImages={current.allowsImages && !photographed}
      {findImage}
    />
  {/each}
</div>

<style>
  .panes {
    display: flex;
    gap: 16px;
    align-items: flex-start;
  }
  .hint {
    text-align: center;
  }
</style>
