<script lang="ts">
  import type { NodeChanges } from '../../protocol/packet/node.ts';
  import { ruleAt } from '../../protocol/packet/places.ts';
  import { withFields } from '../../protocol/packet/tree.ts';
  import type { Located } from '../../protocol/packet/walk.ts';
  import { referenceLabel } from '../words/referenceLabel.ts';
  import Choice from '../widgets/Choice.svelte';
  import { getOpenDesign } from '../app/context.ts';

  const { at }: { at: Located } = $props();
  const current = getOpenDesign();

  const isInRepeat = $derived(at.ancestors.some(({ repeat }) => repeat));
  const canRepeat = $derived(!isInRepeat && !ruleAt(at)?.single);
  const conditions = $derived(
    current.references.map(
      (reference) => [reference, `${referenceLabel(reference)} has a value`] as const,
    ),
  );

  function set(label: string, changes: NodeChanges): void {
    current.editNode(label, at, (node) => withFields(node, changes));
  }
</script>

<div class="group">
  <h3 class="title">Data</h3>
  {#if at.node.repeat || (canRepeat && current.screen.rows)}
    <label class="row">
      <input
        type="checkbox"
        checked={!!at.node.repeat}
        onchange={({ currentTarget }) =>
          set('Set repeat', { repeat: currentTarget.checked || undefined })}
      />
      Repeat for each row
    </label>
  {:else if isInRepeat}
    <p class="hint">It stands in a repeat, so its fields come from each row in turn.</p>
  {:else if canRepeat}
    <p class="hint">To repeat it for each row, first give the screen a table.</p>
  {/if}
  <Choice
    label="Show"
    value={at.node.showIf}
    options={[[undefined, 'Always'], ...conditions]}
    onchoose={(showIf) => set('Set condition', { showIf })}
  />
</div>
