<script lang="ts">
  import { tick } from 'svelte';
  import { sampleInput } from '../../design/answer/answer.ts';
  import { MAX_ROWS_SHOWN } from '../../design/model/design.ts';
  import { isStatic } from '../../design/model/references.ts';
  import Pane from '../../pane/Pane.svelte';
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { locateKey } from '../../protocol/packet/walk.ts';
  import { editInPlace, inlineEditing } from './textEditing.ts';
  import { outline } from '../../workspace/open/outline.svelte.ts';
  import { editor } from '../../workspace/open/openDesign.svelte.ts';
  import { view, WIDTH_PRESETS } from '../app/view.svelte.ts';
  import { autosave } from '../../workspace/storage/autosave.svelte.ts';
  import DragHandle from '../widgets/DragHandle.svelte';
  import CanvasBar from './CanvasBar.svelte';
  import { markHover, markSelection, revealSelection } from './marks.ts';
  import './marks.css';

  const widths = $derived(view.isSideBySide ? WIDTH_PRESETS : [view.width]);
  const input = $derived(sampleInput(editor.design, editor.screen));
  const isUndrawn = $derived(
    !!editor.single &&
      !isStatic(editor.screen.packet) &&
      !locateKey(editor.preview, keyOf(editor.single.node)),
  );
  const revealed = $derived(
    new Set(
      editor.selected.flatMap(({ node, ancestors }) => {
        // A selected menu shows its items, but a selected heading stays collapsed.
        return (node.type === 'Actions' ? [...ancestors, node] : ancestors).map(keyOf);
      }),
    ),
  );

  $effect(() => {
    void [editor.preview, widths];
    markSelection(editor.selected);
    inlineEditing()?.follow();
  });

  $effect(() => {
    void editor.keys;
    void tick().then(revealSelection);
  });

  function onclick(event: MouseEvent): void {
    const target = event.target as Element;
    if (target.closest('.ProseMirror, .handle')) return;
    const key = target.closest<HTMLElement>('[data-key]')?.dataset.key;
    if (key === undefined || target.matches('.body')) editor.select([]);
    else outline.pick(Number(key), event);
  }

  function ondblclick({ target }: MouseEvent): void {
    if (target instanceof Element && !target.closest('.ProseMirror, button'))
      void editInPlace(target);
  }
</script>

<div class="fill canvas">
  <CanvasBar />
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
    data-surface="preview"
    {onclick}
    {ondblclick}
    onpointerover={({ target }) => markHover(target)}
    onpointerleave={() => markHover(null)}
  >
    <div class="stage" style:zoom={view.zoom}>
      <div class="panes" data-panes>
        {#each widths as width, index (index)}
          <Pane
            packet={editor.preview}
            {width}
            search={input.search}
            allowsImages={autosave.allowsImages}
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
