<script lang="ts">
  const { node: text }: { node: string } = $props();
</script>

{text}
