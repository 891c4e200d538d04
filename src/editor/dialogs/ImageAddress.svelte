<script lang="ts">
  import { STARTER_ADDRESS } from '../../design/edits/service.ts';
  import { imageBaseOf } from '../../design/model/imageAddresses.ts';
  import { imagePath } from '../../design/model/images.ts';
  import { getOpenDesign } from '../app/context.ts';

  const { ontype }: { ontype: (address: string | undefined) => void } = $props();
  const current = getOpenDesign();
  const id = $props.id();

  const example = $derived(current.design.images?.[0] ?? { name: 'logo.png' });
  const base = $derived(imageBaseOf(current.design));
</script>

<div class="labelled">
  <label class="muted" for={id}>Web address of your images</label>
  <input
    {id}
    class="input"
    type="url"
    spellcheck="false"
    aria-describedby="{id}-hint"
    data-autofocus={base ? undefined : ''}
    value={current.design.service?.imageBaseUrl ?? ''}
    oninput={({ currentTarget }) => ontype(currentTarget.value || undefined)}
  />
  <p class="hint" id="{id}-hint">
    {#if base}
      The pane will load {base}{imagePath(example)}.
    {:else}
      The real pane loads images from the web. Give the address that your service will have, such as
      {STARTER_ADDRESS} on your own machine.
    {/if}
    The service that you download has the files and serves them.
  </p>
</div>

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
