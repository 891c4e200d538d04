<script lang="ts">
  import { tick } from 'svelte';
  import { sampleInput } from '../../design/answer/answer.ts';
  import { MAX_ROWS_SHOWN } from '../../design/model/design.ts';
  import { isStatic } from '../../design/model/references.ts';
  import { paragraphAround } from '../../design/text/richText.ts';
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { locateKey } from '../../protocol/packet/walk.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import { WIDTH_PRESETS } from '../app/view.svelte.ts';
  import type { DragSource } from '../drag/nativeDrag.ts';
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
  const isUndrawn = $derived(
    !!current.single &&
      !isStatic(current.screen.packet) &&
      !locateKey(current.preview, keyOf(current.single.node)),
  );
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
    void [current.preview, widths];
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
    return pictureOf(panes as HTMLElement);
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
  {#if input.rows.length > MAX_ROWS_SHOWN}
    <p class="notice">
      Showing the first {MAX_ROWS_SHOWN} of {input.rows.length.toLocaleString('en')} rows. Exports hold
      them all.
    </p>
  {/if}
  {#if isUndrawn}
    <p class="notice">
      The selection is not drawn: the sample has no row for it, or does not meet its condition.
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
            packet={current.preview}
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
