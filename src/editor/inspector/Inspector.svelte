<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { focusOn } from '../browser/events.ts';
  import ScreenSettings from '../screens/ScreenSettings.svelte';
  import { editor } from '../../workspace/open/openDesign.svelte.ts';
  import ElementInspector from './ElementInspector.svelte';
  import ElementTools from './ElementTools.svelte';

  function onkeydown({ key, isComposing }: KeyboardEvent): void {
    if (key === 'Escape' && !isComposing) void focusOn('preview');
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<section id="inspector" class="scroll" aria-label="Inspector" {onkeydown}>
  {#if editor.single}
    {#key keyOf(editor.single.node)}<ElementInspector at={editor.single} />{/key}
  {:else if editor.selected.length > 1}
    <div class="group">
      <h2 class="title">{editor.selected.length} elements</h2>
      <p class="muted">Move, copy, duplicate or delete them together.</p>
      <ElementTools />
    </div>
  {:else}
    {#key editor.screenIndex}<ScreenSettings />{/key}
  {/if}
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
