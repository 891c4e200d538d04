<script lang="ts">
  import Lazy from '../widgets/Lazy.svelte';
</script>

<Lazy load={() => import('../versions/Arrival.svelte')} />
