<script lang="ts">
  import { addForeign, tableOffer } from '../../workspace/opening.ts';
  import { messageOf, type Toast } from '../../workspace/base/notices.svelte.ts';
  import { view } from '../app/view.svelte.ts';
  import { reader } from '../workers/clients.ts';

  let text = $state('');
  let refusal = $state<string>();
  let offer = $state<Toast['action']>();

  async function open(): Promise<void> {
    try {
      const { design, repairs } = await view.whileShowing('Reading', reader().open(text));
      view.dialog = undefined;
      await addForeign(design, repairs);
    } catch (error) {
      refusal = messageOf(error);
      offer = tableOffer(error, text);
    }
  }
</script>

<p class="muted">
  A packet, a SOAP reply, a raw HTTP response, a fragment, or a design's JSON. It opens as a new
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
  {#if offer}<button class="button outlined" onclick={offer.run}>{offer.label}</button>{/if}
</div>

<style>
  textarea.input {
    height: 260px;
    max-height: none;
    font: 11.5px var(--mono);
    field-sizing: fixed;
  }
</style>
