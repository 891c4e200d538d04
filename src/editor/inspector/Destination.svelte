<script lang="ts">
  import { ArrowRight } from 'lucide';
  import Choice from '../widgets/Choice.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import { sampleQuery } from '../../design/answer/answer.ts';
  import { destinationOf, isLink } from '../../design/answer/links.ts';
  import { liveScreens } from '../../design/model/design.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { locateKey, type Located } from '../../protocol/packet/walk.ts';
  import { leadTo, leadToNewScreen } from '../../workspace/actions/connections.ts';

  const { at }: { at: Located } = $props();
  const { panels } = getApp();
  const current = getOpenDesign();

  const { design } = $derived(current);
  const link = $derived(at.node);
  const filled = $derived(locateKey(current.preview, keyOf(link))?.node ?? link);
  const screen = $derived(
    isLink(link) ? destinationOf(design, filled, sampleQuery(current.screen).search) : undefined,
  );
  const hasOwnScreen = $derived(
    link.type === 'NewQuery'
      ? screen && screen.when.kind !== 'otherwise'
      : screen?.when.kind === 'control',
  );
  const options = $derived([
    ...(screen ? [] : [[undefined, 'No screen'] as const]),
    ...liveScreens(design).map(({ id, name }) => [id, name] as const),
  ]);
  /** Counts choices, so that the list shows the truth again after one that was refused. */
  let choices = $state(0);

  function choose(id: string | undefined): void {
    const index = design.screens.findIndex((each) => each.id === id);
    if (index >= 0) leadTo(current, at, index);
    if (screen?.id !== id) choices++;
  }

  function createScreen(): void {
    leadToNewScreen(current, at);
    void panels.focus('inspector');
  }
</script>

<div class="row destination">
  {#key choices}<Choice label="Leads to" value={screen?.id} {options} onchoose={choose} />{/key}
  {#if screen}
    <IconButton
      icon={ArrowRight}
      label="Go to {screen.name}"
      onclick={() => current.select([], design.screens.indexOf(screen))}
    />
  {/if}
</div>
{#if !hasOwnScreen}
  <button class="button outlined" onclick={createScreen}>Create its screen</button>
{/if}

<style>
  .destination {
    align-items: flex-end;
  }
</style>
