<script lang="ts">
  import { hasRemoteImages } from '../../design/model/images.ts';
  import { editor } from '../../workspace/open/openDesign.svelte.ts';
  import { autosave } from '../../workspace/storage/autosave.svelte.ts';

  const isAsking = $derived(
    !autosave.allowsImages && editor.design.screens.some(({ packet }) => hasRemoteImages(packet)),
  );
</script>

{#if isAsking}
  <div class="notice warn">
    <span class="grow">
      This design has images on other sites. Loading them tells those sites that you opened it.
    </span>
    <button class="button outlined" onclick={() => autosave.setAllowsImages(true)}>
      Load images
    </button>
  </div>
{/if}
