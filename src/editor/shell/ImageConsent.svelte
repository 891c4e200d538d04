<script lang="ts">
  import { hasRemoteImages } from '../../design/model/images.ts';
  import type { Design } from '../../design/model/design.ts';

  const { design, isGiven, ongive }: { design: Design; isGiven: boolean; ongive: () => void } =
    $props();

  const isAsking = $derived(
    !isGiven && design.screens.some(({ packet }) => hasRemoteImages(packet)),
  );
</script>

{#if isAsking}
  <div class="notice warn">
    <span class="grow">
      This design has images on other sites. Loading them tells those sites that you opened it.
    </span>
    <button class="button outlined" onclick={ongive}> Load images </button>
  </div>
{/if}
