<script lang="ts">
  import { ArrowLeft, ArrowRight } from 'lucide';
  import { MAX_ROWS_SHOWN } from '../../design/model/design.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import { imageFinder } from '../browser/imageUrls.ts';
  import { copyText } from '../browser/transfer.ts';
  import type { PaneActions } from '../../pane/host.ts';
  import Pane from '../../pane/Pane.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import ExchangeLog from './ExchangeLog.svelte';

  const { workspace, view } = getApp();
  const { notices } = workspace;
  const current = getOpenDesign();

  let frame = $state<HTMLElement>();
  let page = $state<HTMLTextAreaElement>();
  const trial = current.trials.resume();
  const actions: PaneActions = {
    search: (text) => trial.search(text),
    submit: (controlId, form) => trial.submit(controlId, form),
    turnPage: (from, direction) => trial.turnPage(from, direction),
    copy: (text) => void copyText(notices, text, 'the text'),
    insert,
  };
  const answer = $derived(trial.current?.answer);
  // A new exchange puts its own text in the box, even after something else was typed there.
  let search = $derived({ text: trial.current?.query.search ?? '' });

  function insert(text: string): void {
    page?.setRangeText(text, page.selectionStart, page.selectionEnd, 'end');
    current.trials.documentText = page?.value ?? '';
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

<div class="layout">
  <div class="office">
    <label class="document">
      <span class="hint">Mock document</span>
      <textarea
        placeholder="Type here. Insert writes at the cursor."
        data-own-undo
        bind:this={page}
        value={current.trials.documentText}
        oninput={({ currentTarget }) => (current.trials.documentText = currentTarget.value)}
      ></textarea>
    </label>
    <section class="side" aria-label="Preview" tabindex="-1" bind:this={frame}>
      <div class="row" style:width="{view.width + 2}px">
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
        <span class="hint clip grow">{answer?.screen.name ?? 'No screen answers'}</span>
      </div>
      {#if answer && answer.rowCount > MAX_ROWS_SHOWN}
        <p class="hint" style:width="{view.width}px">
          Showing the first {MAX_ROWS_SHOWN} of {answer.rowCount.toLocaleString('en')} rows.
        </p>
      {/if}
      <Pane
        packet={answer?.packet}
        width={view.width}
        allowsImages={current.allowsImages}
        findImage={imageFinder(current.design.images)}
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
  <ExchangeLog {trial} />
</div>

<style>
  .layout {
    display: grid;
    grid-template-columns: minmax(min-content, 2fr) minmax(0, 3fr);
    height: 100%;
  }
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
  @media (min-width: 700px) and (orientation: portrait) {
    .layout {
      grid-template: minmax(0, 1fr) minmax(0, 1fr) / minmax(0, 1fr);
    }
  }
  @media (max-width: 699px) {
    .layout {
      display: block;
      overflow: auto;
    }
    .office {
      flex-direction: column-reverse;
      align-items: center;
    }
    .side :global(.pane) {
      min-height: 380px;
    }
    .document {
      width: 100%;
    }
  }
</style>
