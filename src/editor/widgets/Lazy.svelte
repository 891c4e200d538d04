<script module lang="ts">
  import { CLOCK } from '../browser/clock.ts';

  /** Downloads that began earlier would hold up the editor's first frame. */
  let firstPaint: Promise<void> | undefined;
</script>

<script lang="ts" generics="Props extends Record<string, unknown>">
  import type { Component } from 'svelte';

  interface LazyProps {
    load: () => Promise<{ default: Component<Props> }>;
    props?: Props;
  }

  const { load, props = {} as Props }: LazyProps = $props();
  const painted = (firstPaint ??= CLOCK.afterPaint());
</script>

{#await painted.then(load) then { default: Loaded }}
  <Loaded {...props} />
{:catch}
  <p class="empty-state" role="alert">This part of the app did not load. Reload the page.</p>
{/await}
