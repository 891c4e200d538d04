<script lang="ts">
  import { messageOf, type NoticeAction } from '../../workspace/base/notices.svelte.ts';
  import { openSource, tableOffer } from '../../workspace/opening.ts';
  import { announceRepairs } from '../actions/open.ts';
  import { getApp } from '../app/context.ts';

  const app = getApp();
  const { workspace, view } = app;

  let text = $state('');
  let refusal = $state<string>();
  let offer = $state<NoticeAction>();

  async function open(): Promise<void> {
    try {
      announceRepairs(app, await openSource(workspace, text));
      view.dialog = undefined;
    } catch (error) {
      refusal = messageOf(error);
      offer = tableOffer(workspace, error, text);
    }
  }

  function takeOffer(): void {
    view.dialog = undefined;
    offer?.run();
  }
</script>

<p class="muted">
  A packet, a SOAP reply, a raw HTTP response, a fragment, or a design's JSON. XML opens as a new
  design.
</p>
<textarea
  class="input"
  aria-label="XML to open"
  spellcheck="false"
  data-autofocus
  data-own-undo
  bind:value={text}></textarea>
{#if refusal}<p class="invalid" role="alert">{refusal}</p>{/if}
<div>
  <button class="button primary" onclick={open}>Open it</button>
  {#if offer}<button class="button outlined" onclick={takeOffer}>{offer.label}</button>{/if}
</div>

<style>
  textarea.input {
    height: 260px;
    max-height: none;
    font: 11.5px var(--mono);
    field-sizing: fixed;
  }
</style>
