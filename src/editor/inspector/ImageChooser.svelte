<script lang="ts">
  import { ImageUp } from 'lucide';
  import { imageShownBy } from '../../design/model/imageUses.ts';
  import type { Located } from '../../protocol/packet/walk.ts';
  import { placeImage } from '../../workspace/actions/images.ts';
  import { addImageFile } from '../actions/images.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import { objectUrlOf } from '../browser/imageUrls.ts';
  import Icon from '../widgets/Icon.svelte';

  const { at }: { at: Located } = $props();
  const app = getApp();
  const current = getOpenDesign();

  let fileInput: HTMLInputElement;
  const images = $derived(current.design.images);
  const shown = $derived(imageShownBy({ images }, at.node));

  function onchange(): void {
    const [file] = fileInput.files ?? [];
    current.notices.clearOutdated();
    if (file) void addImageFile(app, file, { screenIndex: current.screenIndex, place: at });
    fileInput.value = '';
  }
</script>

{#if images}
  <div class="images" role="group" aria-label="Images in this design">
    {#each images as image (image.name)}
      <button
        title={image.name}
        aria-pressed={image === shown}
        onclick={() => image !== shown && placeImage(current, image, at)}
      >
        <img src={objectUrlOf(image)} alt={image.name} draggable="false" />
      </button>
    {/each}
  </div>
{/if}
<button class="button outlined" onclick={() => fileInput.click()}>
  <Icon of={ImageUp} />Choose an image
</button>
<p class="hint">PNG, JPEG or GIF of up to 1 MB. You can also drop or paste one.</p>
<input
  type="file"
  hidden
  accept="image/png, image/jpeg, image/gif"
  aria-label="Image file"
  bind:this={fileInput}
  {onchange}
/>

<style>
  .images {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;

    button {
      padding: 3px;
      border: 1px solid var(--border);
      border-radius: 6px;
      background: var(--well);
      cursor: pointer;
    }
    [aria-pressed='true'] {
      border-color: var(--accent);
      box-shadow: 0 0 0 1px var(--accent);
    }
  }
  img {
    display: block;
    width: 40px;
    height: 40px;
    object-fit: scale-down;
  }
</style>
