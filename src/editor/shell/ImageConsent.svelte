<script lang="ts">
  import { hasRemoteImages } from '../../design/model/images.ts';
  import { getOpenDesign } from '../app/context.ts';

  const current = getOpenDesign();

  const isAsking = $derived(
    !current.allowsImages && current.design.screens.some(({ packet }) => hasRemoteImages(packet)),
  );
</script>

{#if isAsking}
  <div class="notice warn">
    <span class="grow">
      This design has images on other sites. Loading them tells those sites that you opened it.
    </span>
    <button class="button outlined" onclick={() => current.setAllowsImages(true)}>
      Load images
    </button>
  </div>
{/if}
