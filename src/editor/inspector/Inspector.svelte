<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import { focusAndSelect } from '../browser/events.ts';
  import ScreenSettings from '../screens/ScreenSettings.svelte';
  import RepeatWithData from '../binding/RepeatWithData.svelte';
  import ElementInspector from './ElementInspector.svelte';
  import ElementTools from './ElementTools.svelte';
  import SharedPart from './SharedPart.svelte';

  const { panels } = getApp();
  const current = getOpenDesign();

  let section = $state<HTMLElement>();

  $effect(() => {
    return panels.register('inspector', {
      focus: () =>
        focusAndSelect(
          section?.querySelector(':is(input, textarea, select):not([data-secondary] *)'),
        ),
    });
  });

  function onkeydown({ key, isComposing }: KeyboardEvent): void {
    if (key === 'Escape' && !isComposing) void panels.focus('preview');
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<section id="inspector" class="scroll" aria-label="Inspector" bind:this={section} {onkeydown}>
  <SharedPart />
  {#if current.single}
    {#key keyOf(current.single.node)}<ElementInspector at={current.single} />{/key}
  {:else if current.selected.length > 1}
    <div class="group">
      <h2 class="title">{current.selected.length} elements</h2>
      <p class="muted">Move, copy, duplicate or delete them together.</p>
      <ElementTools />
      <RepeatWithData />
    </div>
  {:else}
    {#key current.screen.id}<ScreenSettings />{/key}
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
