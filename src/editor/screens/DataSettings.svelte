<script lang="ts">
  import RowSettings from './RowSettings.svelte';
  import SampleSettings from './SampleSettings.svelte';
</script>

<RowSettings />
<SampleSettings />
