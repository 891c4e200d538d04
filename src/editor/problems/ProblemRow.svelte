<script lang="ts">
  import { screenAt } from '../../design/model/design.ts';
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { locatePath } from '../../protocol/packet/walk.ts';
  import { applyFix } from '../../workspace/actions/fixes.ts';
  import type { ListedProblem } from '../../workspace/base/environment.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import SeverityIcon from '../widgets/SeverityIcon.svelte';

  /** A brief row is for the inspector, where the element is selected already. */
  const { problem, brief = false }: { problem: ListedProblem; brief?: boolean } = $props();
  const { view } = getApp();
  const current = getOpenDesign();
  const { analysis } = current;

  const screen = $derived(screenAt(analysis.checked ?? current.design, problem.screen));

  function select(): void {
    const node = problem.path && locatePath(screen.packet, problem.path)?.node;
    if (problem.screen < current.design.screens.length)
      current.select(node ? [keyOf(node)] : [], problem.screen);
  }
</script>

<li class:brief>
  <button class="message" onclick={select}>
    <SeverityIcon severity={problem.severity} />
    <span class="grow">
      {problem.message}
      {#if !brief && current.design.screens.length > 1}<span class="badge">{screen.name}</span>{/if}
    </span>
  </button>
  {#each problem.fixLabels as label (label)}
    <button class="button outlined" onclick={() => applyFix(current, problem, label)}>
      {label}
    </button>
  {/each}
  {#if problem.rule === 'image-address'}
    <button class="button outlined" onclick={() => (view.dialog = 'Service')}>
      Set the address
    </button>
  {/if}
</li>

<style>
  li {
    display: flex;
    gap: 8px;
    align-items: center;
    min-height: 32px;
    padding: 3px 8px 3px 12px;
  }
  li:not(.brief):hover {
    background: var(--well);
  }
  .brief {
    flex-direction: column;
    gap: 6px;
    align-items: flex-start;
    padding: 0;
  }
  .brief .button {
    margin-left: 22px;
  }
  .message {
    display: flex;
    flex: 1;
    gap: 8px;
    text-align: start;
    overflow-wrap: anywhere;
    cursor: pointer;
  }
</style>
