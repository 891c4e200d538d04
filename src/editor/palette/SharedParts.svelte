<script lang="ts">
  import { Component, Trash } from 'lucide';
  import { on } from 'svelte/events';
  import { newUse } from '../../design/edits/sharedParts.ts';
  import type { Part } from '../../design/model/design.ts';
  import { addPart, deletePart } from '../../workspace/actions/sharedParts.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import type { DragSource } from '../drag/nativeDrag.ts';
  import Icon from '../widgets/Icon.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import { usageLabel } from '../words/partUsage.ts';

  const { parts }: { parts: readonly Part[] } = $props();
  const { panels, dragging } = getApp();
  const current = getOpenDesign();

  /** After a click, the keys go to the preview. The keyboard stays, to add more. */
  function onclick({ detail }: MouseEvent, part: Part): void {
    addPart(current, part);
    if (detail > 0) void panels.focus('preview');
  }

  function remove(part: Part): void {
    deletePart(current, part);
    void panels.focus('preview');
  }

  function pressedOn(target: Element): DragSource | undefined {
    const handle = target.closest<HTMLElement>('[data-part-id]');
    const part = parts.find(({ id }) => id === handle?.dataset.partId);
    const [node] = part ? newUse(current.design, part.id) : [];
    if (!handle || !part || !node) return undefined;
    return {
      handle,
      begin: () => ({ node, moving: new Set(), label: part.name }),
      drop: (spot) => {
        addPart(current, part, spot);
        void panels.focus('preview');
      },
    };
  }
</script>

{#if parts.length > 0}
  <h3 class="hint">Shared parts</h3>
  <!-- The palette around it arms drags of its own, which would undo this one. -->
  <div
    role="presentation"
    {@attach dragging.source(pressedOn)}
    {@attach (list: HTMLElement) => on(list, 'pointerdown', (event) => event.stopPropagation())}
  >
    {#each parts as part (part.id)}
      <div class="row">
        <button
          class="list-row"
          aria-label="Add shared part {part.name}"
          title="Click or drag to use it here. A change to it shows everywhere."
          data-part-id={part.id}
          onclick={(event) => onclick(event, part)}
        >
          <Icon of={Component} />
          <span class="clip grow">{part.name}</span>
          <span class="hint">{usageLabel(current.design, part)}</span>
        </button>
        <IconButton
          icon={Trash}
          label="Delete shared part {part.name}"
          onclick={() => remove(part)}
        />
      </div>
    {/each}
  </div>
{/if}

<style>
  h3 {
    padding: 6px 6px 2px;
  }
  .row {
    gap: 0;
  }
  .list-row {
    flex: 1;
    min-width: 0;
  }
  .list-row > :global(svg) {
    color: var(--accent);
  }
  span.hint {
    flex: none;
  }
  @media (hover: hover) {
    .row:not(:hover, :focus-within) > :global(.icon) {
      opacity: 0;
    }
  }
</style>
