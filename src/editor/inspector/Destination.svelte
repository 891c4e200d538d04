<script lang="ts">
  import { ArrowRight } from 'lucide';
  import { sampleQuery } from '../../design/answer/answer.ts';
  import { destinationOf, submitsForm } from '../../design/answer/links.ts';
  import { keyOf } from '../../protocol/packet/identity.ts';
  import type { PacketNode } from '../../protocol/packet/node.ts';
  import { locateKey } from '../../protocol/packet/walk.ts';
  import { newScreenFor } from '../../workspace/actions/screens.ts';
  import Icon from '../widgets/Icon.svelte';
  import { getApp, getOpenDesign } from '../app/context.ts';

  const { link }: { link: PacketNode } = $props();
  const { panels } = getApp();
  const current = getOpenDesign();

  const filled = $derived(locateKey(current.preview, keyOf(link))?.node ?? link);
  const screen = $derived(
    destinationOf(current.design, filled, sampleQuery(current.screen).search),
  );
  const hasOwnScreen = $derived(
    submitsForm(link)
      ? screen?.when.kind === 'control'
      : screen && screen.when.kind !== 'otherwise',
  );

  function createScreen(): void {
    newScreenFor(current, link);
    void panels.focus('inspector');
  }
</script>

<div class="labelled">
  <span class="muted">Leads to</span>
  <div class="row">
    {#if screen}
      <button
        class="button outlined grow"
        title="Go to this screen"
        onclick={() => current.select([], current.design.screens.indexOf(screen))}
      >
        <Icon of={ArrowRight} /><span class="clip">{screen.name}</span>
      </button>
    {:else}
      <span class="invalid grow">No screen</span>
    {/if}
    {#if !hasOwnScreen}
      <button class="button outlined" onclick={createScreen}>Create its screen</button>
    {/if}
  </div>
</div>
