<script lang="ts">
  import { tick, type Component } from 'svelte';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import { focusAndSelect } from '../browser/events.ts';
  import ScreenSettings from '../screens/ScreenSettings.svelte';
  import Lazy from '../widgets/Lazy.svelte';

  const { workspace, panels } = getApp();
  const current = getOpenDesign();

  let section = $state<HTMLElement>();

  // Nothing is selected at the start, so this part loads after the first paint.
  let SelectionInspector = $state.raw<Component>();

  $effect(() => void workspace.notices.idle().then(load));
  $effect(() => panels.register('inspector', { focus, load }));

  async function load(): Promise<void> {
    SelectionInspector = (await import('./SelectionInspector.svelte')).default;
  }

  async function focus(): Promise<void> {
    if (!SelectionInspector) await load().then(tick);
    focusAndSelect(section?.querySelector(':is(input, textarea, select):not([data-secondary] *)'));
  }

  function onkeydown({ key, isComposing }: KeyboardEvent): void {
    if (key === 'Escape' && !isComposing) void panels.focus('preview');
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<section id="inspector" class="scroll" aria-label="Inspector" bind:this={section} {onkeydown}>
  {#if current.selected.length > 0}
    <SelectionInspector />
  {:else}
    {#key current.screen.id}<ScreenSettings />{/key}
  {/if}
  {#if current.selected.length <= 1}<Lazy load={() => import('./NoteEditor.svelte')} />{/if}
</section>

<style>
  section {
    height: 100%;
    overflow-x: hidden;
  }
  section :global {
    .group {
      display: flex;
      flex-direction: column;
      gap: 10px;
      padding: 12px;
      border-bottom: 1px solid var(--border);
    }
    .group:empty {
      display: none;
    }
    details.group {
      display: block;
    }
    details[open] > summary {
      margin-bottom: 10px;
    }
    summary {
      font-weight: 600;
      cursor: pointer;
    }
    .group > .button {
      align-self: flex-start;
    }
  }
</style>
