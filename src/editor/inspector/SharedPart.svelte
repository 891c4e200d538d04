<script lang="ts">
  import { Component, Unlink } from 'lucide';
  import { partNames } from '../../design/edits/sharedParts.ts';
  import { nameFault } from '../../design/model/names.ts';
  import {
    detach,
    selectedUses,
    typePartName,
    type SelectedUse,
  } from '../../workspace/actions/sharedParts.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import { focusAndSelect } from '../browser/events.ts';
  import Icon from '../widgets/Icon.svelte';
  import NameInput from '../widgets/NameInput.svelte';
  import { usageLabel } from '../words/partUsage.ts';

  const { panels } = getApp();
  const current = getOpenDesign();

  let group = $state<HTMLElement>();
  const uses = $derived(selectedUses(current));

  $effect(() => {
    return panels.register('partName', {
      focus: () => {
        const newest = current.design.parts?.at(-1);
        const index = uses.findIndex(({ part }) => part === newest);
        focusAndSelect(group?.querySelectorAll('input')[index]);
      },
    });
  });

  function detachUse(use: SelectedUse): void {
    detach(current, use);
    void panels.focus('preview');
  }

  function onkeydown({ key, isComposing, target }: KeyboardEvent): void {
    const isDone = key === 'Enter' && !isComposing && target instanceof HTMLInputElement;
    if (isDone) void panels.focus('preview');
  }
</script>

{#if uses.length > 0}
  <!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
  <div
    class="group"
    role="group"
    aria-label="Shared part"
    data-secondary
    bind:this={group}
    {onkeydown}
  >
    {#each uses as use (use.part.id)}
      {@const { part } = use}
      <p class="row">
        <Icon of={Component} />
        <span>Part of <strong>{part.name}</strong>, used {usageLabel(current.design, part)}</span>
      </p>
      <div class="row controls">
        <NameInput
          label="Name of the shared part"
          value={part.name}
          faultOf={(name) => nameFault(name, partNames(current.design))}
          onrename={(name) => typePartName(current, part, name)}
        />
        <button
          class="button outlined"
          aria-label="Detach from {part.name}"
          title="Keep these elements here, and stop sharing their changes"
          onclick={() => detachUse(use)}
        >
          <Icon of={Unlink} /> Detach
        </button>
      </div>
    {/each}
  </div>
{/if}

<style>
  div.group {
    gap: 6px;
    background: color-mix(in srgb, var(--accent) 6%, transparent);
  }
  p {
    overflow-wrap: anywhere;
  }
  p > :global(svg) {
    color: var(--accent);
  }
  .controls {
    align-items: start;
  }
  .controls > :global(.labelled) {
    flex: 1;
    min-width: 0;
  }
</style>
