<script lang="ts">
  const { node: text }: { node: string } = $props();
</script>

<span class="run">{text}</span>
