<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';

  interface Props {
    items: readonly Item[];
    rowHeight: number;
    /** The element that scrolls. */
    viewport: HTMLElement | undefined;
    row: Snippet<[Item, number]>;
  }

  const { items, rowHeight, viewport, row }: Props = $props();
  const MARGIN_ROWS = 3;

  let top = $state(0);
  let height = $state(innerHeight / 4);
  const first = $derived(
    Math.max(0, Math.min(Math.floor(top / rowHeight), items.length) - MARGIN_ROWS),
  );
  const shown = $derived(
    items.slice(first, first + Math.ceil(height / rowHeight) + 2 * MARGIN_ROWS),
  );

  $effect(() => {
    if (!viewport) return;
    const measure = (): void => {
      top = viewport.scrollTop;
      height = viewport.clientHeight;
    };
    const observer = new ResizeObserver(measure);
    observer.observe(viewport);
    viewport.addEventListener('scroll', measure, { passive: true });
    return () => {
      observer.disconnect();
      viewport.removeEventListener('scroll', measure);
    };
  });
</script>

<div
  role="presentation"
  style:height="{items.length * rowHeight}px"
  style:padding-top="{first * rowHeight}px"
>
  {#each shown as item, offset (first + offset)}
    {@render row(item, first + offset)}
  {/each}
</div>
