<script lang="ts">
  const { reason }: { reason: string } = $props();
</script>

<main>
  <div class="empty-state" role="alert">
    <h1 class="title">Cannot open the link</h1>
    <p>{reason}</p>
    <a class="button outlined" href={location.pathname + location.search}>Go to the designer</a>
  </div>
</main>

<style>
  main {
    display: flex;
    height: 100dvh;
    font-size: 14px;
    overflow-wrap: anywhere;
  }
  h1.title {
    font-size: 16px;
  }
  a {
    margin-top: 8px;
    color: var(--text);
    font-size: 12px;
    text-decoration: none;
  }
</style>
