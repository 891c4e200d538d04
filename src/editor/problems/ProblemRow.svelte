<script lang="ts">
  import { CircleAlert, Info, TriangleAlert } from 'lucide';
  import { screenAt } from '../../design/model/design.ts';
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { locatePath } from '../../protocol/packet/walk.ts';
  import { analysis } from '../../workspace/open/analysis.svelte.ts';
  import { editor } from '../../workspace/open/openDesign.svelte.ts';
  import type { ListedProblem } from '../workers/analyst.ts';
  import Icon from '../widgets/Icon.svelte';

  /** A brief row is for the inspector, where the element is selected already. */
  const { problem, brief = false }: { problem: ListedProblem; brief?: boolean } = $props();
  const ICONS = { error: CircleAlert, warning: TriangleAlert, note: Info };

  const icon = $derived(ICONS[problem.severity]);
  const screen = $derived(screenAt(analysis.checked ?? editor.design, problem.screen));

  function select(): void {
    const node = problem.path && locatePath(screen.packet, problem.path)?.node;
    if (problem.screen < editor.design.screens.length)
      editor.select(node ? [keyOf(node)] : [], problem.screen);
  }

  /** The list may be a moment old, so the problem is looked for again in the design as it is. */
  async function applyFix(label: string): Promise<void> {
    const { rule, message, screen: index, path } = problem;
    const { checkDesign } = await import('../../checks/checkDesign.ts');
    const current = checkDesign(editor.design).find((other) => {
      const isSamePlace = other.screen === index && String(other.path) === String(path);
      return isSamePlace && other.rule === rule && other.message === message;
    });
    const fix = [current?.fix, current?.otherFix].find((each) => each?.label === label);
    if (fix) editor.edit(label, fix.apply(editor.design), { verbatim: true });
  }
</script>

<li class={problem.severity} class:brief>
  <button class="message" onclick={select}>
    <Icon of={icon} label={problem.severity} />
    <span class="grow">
      {problem.message}
      {#if !brief && editor.design.screens.length > 1}<span class="badge">{screen.name}</span>{/if}
    </span>
  </button>
  {#each problem.fixLabels as label (label)}
    <button class="button outlined" onclick={() => applyFix(label)}>{label}</button>
  {/each}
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
  li :global(svg) {
    margin-top: 2px;
    color: var(--muted);
  }
  .error :global(svg) {
    color: var(--error);
  }
  .warning :global(svg) {
    color: var(--warning);
  }
</style>
