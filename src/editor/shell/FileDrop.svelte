<script lang="ts">
  import { withActions } from '../actions/onDemand.ts';
  import { getApp } from '../app/context.ts';
  import { dragsImages } from '../browser/events.ts';
  import { canEditFiles, droppedHandles } from '../browser/fileAccess.ts';

  const app = getApp();

  let isOver = $state(false);
  let isImage = $state(false);

  function hasFiles(event: DragEvent): boolean {
    return event.dataTransfer?.types.includes('Files') ?? false;
  }

  function ondragover(event: DragEvent): void {
    isOver = hasFiles(event);
    isImage = dragsImages(event);
    if (isOver) event.preventDefault();
  }

  async function ondrop(event: DragEvent): Promise<void> {
    isOver = false;
    const { dataTransfer } = event;
    if (!dataTransfer || !hasFiles(event) || event.defaultPrevented) return;
    event.preventDefault();
    app.workers.startReader();
    const files = [...dataTransfer.files];
    if (!canEditFiles())
      return withActions(app.workspace.current, ({ openFiles }) => openFiles(app, files));
    const handles = await droppedHandles(dataTransfer);
    await (await import('../actions/files.ts')).openInPlace(app, files, handles);
  }
</script>

<svelte:window
  {ondragover}
  {ondrop}
  ondragleave={({ relatedTarget }) => (isOver &&= !!relatedTarget)}
/>

{#if isOver && isImage}
  <div class="drop clear">
    <span class="button primary">Drop it on a screen, or on an image to replace that</span>
  </div>
{:else if isOver}
  <div class="drop"><span>Drop a design, XML, a table or an image</span></div>
{/if}

<style>
  .drop {
    position: fixed;
    z-index: 30;
    display: grid;
    inset: 8px;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: 12px;
    background: color-mix(in srgb, var(--accent-soft) 85%, transparent);
    font-size: 16px;
    font-weight: 600;
    pointer-events: none;
  }
  .clear {
    align-items: end;
    padding-bottom: 16px;
    background: none;
    font-size: inherit;
  }
</style>
