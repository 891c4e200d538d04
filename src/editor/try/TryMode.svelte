<script lang="ts">
  import Lazy from '../widgets/Lazy.svelte';
  import DesignTrial from './DesignTrial.svelte';

  // Only the command marks the page, and only when it has a service to relay to.
  const { liveService } = document.documentElement.dataset;
</script>

{#if liveService}
  <Lazy
    load={() => import('./LiveMode.svelte')}
    props={{ address: decodeURIComponent(liveService) }}
  />
{:else}
  <DesignTrial />
{/if}
