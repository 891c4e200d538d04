<script lang="ts">
  import type { FieldCompletion } from './completion.svelte.ts';

  const { id, completion }: { id: string; completion: FieldCompletion } = $props();
  const WIDTH = 272;
  const MOST_HEIGHT = 244;
  const GAP = 4;

  let list = $state<HTMLElement>();
  let frames = $state(0);
  const place = $derived.by(() => {
    void frames;
    const { request } = completion;
    const box = request?.anchor?.() ?? request?.owner.getBoundingClientRect() ?? new DOMRect();
    const isAbove = box.bottom + MOST_HEIGHT > innerHeight && box.top > innerHeight / 2;
    return {
      left: `${Math.max(Math.min(box.left, innerWidth - WIDTH - 3 * GAP), GAP)}px`,
      top: isAbove ? undefined : `${box.bottom + GAP}px`,
      bottom: isAbove ? `${innerHeight - box.top + GAP}px` : undefined,
    };
  });

  // The box can move without any event, as when a problem appears above it.
  $effect(() => {
    let frame = requestAnimationFrame(function follow() {
      frames++;
      frame = requestAnimationFrame(follow);
    });
    return () => cancelAnimationFrame(frame);
  });

  $effect(() => {
    void completion.options;
    list?.children[completion.activeIndex]?.scrollIntoView({ block: 'nearest' });
  });
</script>

<!-- The focus stays where the text is typed, which hands the keys to `completion`. -->
<!-- svelte-ignore a11y_no_static_element_interactions -->
<div
  class="popup"
  style:width="{WIDTH}px"
  style:max-height="{MOST_HEIGHT}px"
  style:left={place.left}
  style:top={place.top}
  style:bottom={place.bottom}
  onmousedown={(event) => event.preventDefault()}
>
  <div {id} class="options" role="listbox" aria-label="Fields" tabindex="0" bind:this={list}>
    {#each completion.options as { text, label, sample }, index (text)}
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
      <div
        id="{id}-{index}"
        class="list-row"
        role="option"
        aria-selected={index === completion.activeIndex}
        onclick={() => completion.pick(index)}
      >
        <span class="name clip">{label}</span>
        <span class="hint grow clip">{sample}</span>
      </div>
    {/each}
  </div>
  <p class="hint clip" role="status">
    {#if completion.options.length === 0}
      No field here matches “{completion.request?.typed}”.
    {:else if completion.request?.typed}
      Matching “{completion.request.typed}”. Enter inserts.
    {:else}
      Type to narrow the list. Enter inserts.
    {/if}
  </p>
</div>

<style>
  .popup {
    position: fixed;
    z-index: 15;
    display: flex;
    flex-direction: column;
    padding: 4px;
    border: 1px solid var(--border);
    border-radius: 8px;
    background: var(--panel);
    box-shadow: var(--shadow);
  }
  .options {
    overflow-y: auto;
  }
  .name {
    max-width: 75%;
  }
  .grow {
    text-align: end;
  }
  p {
    flex: none;
    padding: 4px 6px 2px;
  }
</style>
