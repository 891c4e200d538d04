<script module lang="ts">
  import { CLOCK } from '../browser/clock.ts';

  let painted: Promise<void> | undefined;

  /** Downloads that began earlier would hold up the editor's first frame. */
  function firstPaint(): Promise<void> {
    painted ??= CLOCK.afterPaint();
    return painted;
  }
</script>

<script lang="ts" generics="Props extends Record<string, unknown>">
  import type { Component } from 'svelte';

  interface LazyProps {
    load: () => Promise<{ default: Component<Props> }>;
    props?: Props;
  }

  const { load, props = {} as Props }: LazyProps = $props();
</script>

{#await firstPaint().then(load) then { default: Loaded }}
  <Loaded {...props} />
{:catch}
  <p class="empty-state" role="alert">This part of the app did not load. Reload the page.</p>
{/await}
