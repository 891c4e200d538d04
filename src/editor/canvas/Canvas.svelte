<script lang="ts">
  import { tick } from 'svelte';
  import { draftShowing, previewPacket, sampleInput } from '../../design/answer/answer.ts';
  import { placeholderKeys } from '../../design/answer/resolve.ts';
  import { MAX_ROWS_SHOWN } from '../../design/model/design.ts';
  import { formIdsOf } from '../../design/model/references.ts';
  import { paragraphAround } from '../../design/text/richText.ts';
  import type { PaneChips } from '../../pane/host.ts';
  import type { PacketNode } from '../../protocol/packet/node.ts';
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { locateKey } from '../../protocol/packet/walk.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import { WIDTH_PRESETS } from '../app/view.svelte.ts';
  import type { DragSource } from '../drag/nativeDrag.ts';
  import { chipTitle } from '../fields/chips.ts';
  import { drawnAround } from './drawn.ts';
  import { previewSurface } from './dropSurface.ts';
  import { Marks } from './marks.ts';
  import { TextEditing } from './textEditing.ts';
  import Pane from '../../pane/Pane.svelte';
  import DragHandle from '../widgets/DragHandle.svelte';
  import EmptyResult from '../binding/EmptyResult.svelte';
  import CanvasBar from './CanvasBar.svelte';
  import './marks.css';
  import TypingCatcher from './TypingCatcher.svelte';

  const { workspace, view, panels, dragging } = getApp();
  const { notices } = workspace;
  const current = getOpenDesign();
  const { outline } = current;

  const widths = $derived(view.isSideBySide ? WIDTH_PRESETS : [view.width]);
  const input = $derived(sampleInput(current.design, current.screen));
  const draft = $derived.by(() => {
    const { design, screen, single } = current;
    return single ? draftShowing(design, screen, current.draft, single) : current.draft;
  });
  /** While a picture is taken, the pane draws the real reply, which has no chips or ghosts. */
  let photographed = $state.raw<PacketNode>();
  const packet = $derived(photographed ?? draft.packet);
  const chips: PaneChips = {
    get showsNames() {
      return view.showsFieldNames;
    },
    hasControl: (id) => formIdsOf(current.design).includes(id),
    titleOf: chipTitle,
  };
  const revealed = $derived(
    new Set(
      current.selected.flatMap(({ node, ancestors }) => {
        // A selected menu shows its items, but a selected heading stays collapsed.
        return (node.type === 'Actions' ? [...ancestors, node] : ancestors).map(keyOf);
      }),
    ),
  );

  let preview = $state<HTMLElement>();
  let panes = $state<HTMLElement>();
  let catcher = $state<ReturnType<typeof TypingCatcher>>();
  const marks = $derived(preview && new Marks(preview));
  const textEditing = $derived(preview && new TextEditing(current, preview, focus));

  $effect(() => panels.register('preview', { focus, editText, picture }));
  $effect(() => void notices.idle().then(() => textEditing?.load()));

  $effect(() => {
    void widths;
    marks?.ghost(placeholderKeys(packet));
    marks?.select(current.selected);
    textEditing?.inline?.follow();
  });

  $effect(() => {
    void current.keys;
    void tick().then(() => marks?.revealSelection());
  });

  $effect(() => () => textEditing?.inline?.stop());

  /** With one element selected, typing replaces its text. A finger must not raise the keyboard. */
  function focus(): void {
    if (current.single && !matchMedia('(pointer: coarse)').matches) catcher?.focus();
    else preview?.focus({ preventScroll: true });
  }

  /** With no text to edit in place, goes to the inspector. */
  async function editText(clicked?: Element): Promise<void> {
    if (!textEditing?.inline) await textEditing?.load();
    if (!textEditing?.begin(clicked)) await panels.focus('inspector');
  }

  async function typeOver(take: () => string): Promise<void> {
    if (!textEditing?.inline) await textEditing?.load();
    const text = take().trimStart();
    if (text !== '' && current.single && textEditing?.begin()) textEditing.inline?.type(text);
  }

  async function picture(): Promise<Blob> {
    const { pictureOf } = await import('./picture.ts');
    photographed = previewPacket(current.design, current.screen, MAX_ROWS_SHOWN);
    try {
      await tick();
      return await pictureOf(panes as HTMLElement);
    } finally {
      photographed = undefined;
    }
  }

  function pressedOn(target: Element): DragSource | undefined {
    const drawn = drawnAround(target);
    // A draggable ancestor would keep the mouse from selecting text that is edited in place.
    if (!drawn || target.closest('[data-selected]:has(.ProseMirror)')) return undefined;
    const at = locateKey(current.screen.packet, drawn.key);
    // Styled words stand for their paragraph.
    return dragging.mover(drawn.element, at && (paragraphAround(at) ?? at));
  }

  function onclick(event: MouseEvent): void {
    if ((event.target as Element).closest('.ProseMirror, .handle')) return;
    const drawn = drawnAround(event.target);
    if (drawn) outline.pick(drawn.key, event);
    else current.select([]);
    focus();
  }

  function ondblclick({ target }: MouseEvent): void {
    if (target instanceof Element && !target.closest('.ProseMirror, button')) void editText(target);
  }
</script>

<div class="fill canvas">
  <CanvasBar />
  <EmptyResult />
  {#if draft.isCut}
    <p class="notice">
      {#if input.rows.length > MAX_ROWS_SHOWN}
        Showing the first {MAX_ROWS_SHOWN} of {input.rows.length.toLocaleString('en')} rows.
      {:else}
        Showing the first items of long lists.
      {/if}
      Exports hold them all.
    </p>
  {/if}
  <!-- The keys are handled for the whole window, in actions/keyboard.ts. -->
  <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <section
    class="scroll"
    aria-label="Preview"
    tabindex="0"
    data-surface
    bind:this={preview}
    {@attach dragging.surface(previewSurface)}
    {@attach dragging.source(pressedOn)}
    {onclick}
    {ondblclick}
    onpointerover={({ target }) => marks?.hover(target)}
    onpointerleave={() => marks?.hover(null)}
  >
    <div class="stage" style:zoom={view.zoom}>
      <div class="panes" data-panes bind:this={panes}>
        {#each widths as width, index (index)}
          <Pane
            {packet}
            {chips}
            {width}
            search={input.search}
            allowsImages={current.allowsImages}
            {revealed}
          />
        {/each}
      </div>
      {#if !view.isSideBySide}
        <!-- The pane is centred, so it grows by twice the distance that its edge moves. -->
        <DragHandle
          class="handle"
          role="slider"
          label="Width of the pane"
          bind:value={view.width}
          min={80}
          max={600}
          gain={2 / view.zoom}
        />
      {/if}
    </div>
    <TypingCatcher bind:this={catcher} boxOf={() => marks?.selectionBox} ontype={typeOver} />
  </section>
</div>

<style>
  .canvas {
    background: var(--ground);
  }
  .scroll {
    outline: none;
  }
  .scroll:focus-visible {
    box-shadow: inset 0 0 0 1px var(--accent);
  }
  .stage {
    position: relative;
    width: max-content;
    margin: 0 auto;
    padding: 14px 24px 32px;
  }
  .panes {
    display: flex;
    gap: 16px;
    align-items: flex-start;
  }
  .stage :global(.handle) {
    position: absolute;
    top: 130px;
    right: 6px;
    width: 16px;
    height: 56px;
    padding: 10px 6px;
    border-radius: 8px;
    background: var(--border-strong) content-box;
  }
  .stage :global(.handle:is(:hover, :active)) {
    background-color: var(--accent);
  }
</style>
