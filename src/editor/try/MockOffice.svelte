<script lang="ts">
  import { ArrowLeft, ArrowRight } from 'lucide';
  import { MAX_ROWS_SHOWN } from '../../design/model/design.ts';
  import type { PaneActions } from '../../pane/host.ts';
  import Pane from '../../pane/Pane.svelte';
  import type { Notices } from '../../workspace/base/notices.svelte.ts';
  import type { Visit } from '../../workspace/open/visit.svelte.ts';
  import { imageFinder } from '../browser/imageUrls.ts';
  import { copyText } from '../browser/transfer.ts';
  import IconButton from '../widgets/IconButton.svelte';

  interface Props {
    trial: Visit;
    notices: Notices;
    /** Of the pane, before it is zoomed. */
    width: number;
    zoom?: number;
    allowsImages: boolean;
    /** It has the window to itself, so on a phone it fills the height and does not scroll. */
    isAlone?: boolean;
    documentText: string;
  }

  let {
    trial,
    notices,
    width,
    zoom = 1,
    allowsImages,
    isAlone = false,
    documentText = $bindable(),
  }: Props = $props();

  let frame = $state<HTMLElement>();
  let page = $state<HTMLTextAreaElement>();
  const actions: PaneActions = {
    search: (text) => trial.search(text),
    submit: (controlId, form) => trial.submit(controlId, form),
    turnPage: (from, direction) => trial.turnPage(from, direction),
    copy: (text) => void copyText(notices, text, 'the text'),
    insert,
  };
  const { caption, packet, rowCount = 0, images } = $derived(trial.shown);
  // A new exchange puts its own text in the box, even after something else was typed there.
  let search = $derived({ text: trial.current?.query.search ?? '' });

  function insert(text: string): void {
    page?.setRangeText(text, page.selectionStart, page.selectionEnd, 'end');
    documentText = page?.value ?? '';
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    trial.search(search.text);
  }

  // The link that was used is gone with its reply, and the keyboard needs a place to go on from.
  $effect(() => {
    void trial.current;
    if (document.activeElement === document.body) frame?.focus();
  });
</script>

<div class="office" class:alone={isAlone} style:--zoom={zoom}>
  <label class="document">
    <span class="hint">Mock document</span>
    <textarea
      placeholder="Type here. Insert writes at the cursor."
      data-own-undo
      bind:this={page}
      value={documentText}
      oninput={({ currentTarget }) => (documentText = currentTarget.value)}></textarea>
  </label>
  <section class="side" aria-label="Preview" tabindex="-1" bind:this={frame}>
    <div class="row" style:width="{(width + 2) * zoom}px">
      <IconButton
        icon={ArrowLeft}
        label="Back"
        disabled={!trial.canGo(-1)}
        onclick={() => trial.go(-1)}
      />
      <IconButton
        icon={ArrowRight}
        label="Forward"
        disabled={!trial.canGo(1)}
        onclick={() => trial.go(1)}
      />
      <span class="hint clip grow">{caption}</span>
    </div>
    {#if rowCount > MAX_ROWS_SHOWN}
      <p class="hint" style:width="{width * zoom}px">
        Showing the first {MAX_ROWS_SHOWN} of {rowCount.toLocaleString('en')} rows.
      </p>
    {/if}
    <Pane
      {packet}
      {width}
      {allowsImages}
      findImage={imageFinder(images)}
      entered={trial.entered}
      {actions}
    >
      {#snippet searchBox()}
        <form {onsubmit}>
          <label for="try-search">Search for:</label>
          <div class="search-row">
            <input
              id="try-search"
              class="box"
              autocomplete="off"
              data-own-undo
              value={search.text}
              oninput={({ currentTarget }) => (search = { text: currentTarget.value })}
            />
            <button class="go" aria-label="Start searching"></button>
          </div>
        </form>
      {/snippet}
    </Pane>
  </section>
</div>

<style>
  .office {
    display: flex;
    gap: 14px;
    padding: 10px 16px 16px;
    overflow: auto;
    background: var(--ground);
  }
  .document,
  .side {
    display: flex;
    flex-direction: column;
    gap: 4px;
    outline: none;
  }
  .document {
    flex: 1;
    min-width: 150px;
  }
  .document .hint {
    height: 26px;
    overflow: hidden;
    line-height: 26px;
  }
  .side .row {
    gap: 0;
  }
  .side .row .hint {
    text-align: end;
  }
  .side :global(.pane) {
    flex: 1;
    min-height: 0;
    zoom: var(--zoom);
  }
  .side :global(.body) {
    overflow: auto;
  }
  textarea {
    flex: 1;
    padding: 28px 24px;
    border: 1px solid var(--border-strong);
    background: #fff;
    color: #000;
    font:
      14px/1.5 Georgia,
      serif;
    resize: none;
  }
  textarea::placeholder {
    color: #6d6d6d;
  }
  @media (max-width: 699px) {
    .office {
      flex-direction: column-reverse;
      align-items: center;
    }
    .office:not(.alone) .side :global(.pane) {
      min-height: 380px;
    }
    .document {
      width: 100%;
    }
    .alone {
      gap: 2px;
      padding: 2px 8px 8px;
    }
    .alone .side {
      flex: 1;
      min-height: 280px;
    }
    .alone .document {
      flex: none;
    }
    .alone textarea {
      flex: none;
      height: 92px;
      padding: 8px 12px;
      /* A phone zooms in on a box with smaller text. */
      font-size: 16px;
    }
  }
</style>
