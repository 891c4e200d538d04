<script lang="ts" generics="Props extends Record<string, unknown>">
  import type { Component } from 'svelte';

  interface LazyProps {
    load: () => Promise<{ default: Component<Props> }>;
    props?: Props;
  }

  const { load, props = {} as Props }: LazyProps = $props();
</script>

{#await load() then { default: Loaded }}
  <Loaded {...props} />
{:catch}
  <p class="empty-state" role="alert">This part of the app did not load. Reload the page.</p>
{/await}
