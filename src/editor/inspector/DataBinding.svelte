<script lang="ts">
  import ConditionEditor from '../binding/ConditionEditor.svelte';
  import FlagBinding from '../binding/FlagBinding.svelte';
  import RepeatEditor from '../binding/RepeatEditor.svelte';
  import RepeatWithData from '../binding/RepeatWithData.svelte';
  import { canKeepChoice, keepsChoice, withKeptChoice } from '../../design/edits/choices.ts';
  import { isEqual } from '../../design/model/plainData.ts';
  import { isStatic, outermostRepeats } from '../../design/model/references.ts';
  import { getOpenDesign } from '../app/context.ts';
  import HelpLink from '../widgets/HelpLink.svelte';
  import type { Condition } from '../../protocol/packet/node.ts';
  import { ruleAt } from '../../protocol/packet/places.ts';
  import { withFields } from '../../protocol/packet/tree.ts';
  import type { Located } from '../../protocol/packet/walk.ts';

  const { at }: { at: Located } = $props();
  const current = getOpenDesign();
  const HAS_ITEMS = [{ test: 'hasItems' }, 'When a list inside it has items'] as const;

  const { node } = $derived(at);
  const hasTables = $derived(!!current.design.tables?.length);
  const canRepeat = $derived(!ruleAt(at)?.single);
  const offersItems = $derived(
    outermostRepeats(node).length > 0 || isEqual(node.showIf, HAS_ITEMS[0]),
  );

  function setCondition(showIf: Condition | undefined, typingIn?: string): void {
    current.editNode('Set condition', at, (old) => withFields(old, { showIf }), { typingIn });
  }

  function keepChoice(isKept: boolean): void {
    current.editNode('Keep the choice', at, (control) => withKeptChoice(control, isKept));
  }
</script>

<div class="group">
  <div class="row with-help">
    <h3 class="title grow">Data</h3>
    <HelpLink on="repeats" />
  </div>
  {#if canKeepChoice(node)}
    <label class="row" title="When a reply sends this form again, it shows what was entered">
      <input
        type="checkbox"
        checked={keepsChoice(node)}
        onchange={({ currentTarget }) => keepChoice(currentTarget.checked)}
      />
      Keep what the user chose
    </label>
  {/if}
  {#if node.repeat || (canRepeat && hasTables)}
    <RepeatEditor {at} />
  {:else if canRepeat}
    <p class="hint">To repeat it for each row, first add a table in Data.</p>
  {/if}
  <RepeatWithData />
  <ConditionEditor
    label="Show"
    condition={node.showIf}
    none="Always"
    others={offersItems ? [HAS_ITEMS] : []}
    onchange={setCondition}
  />
  {#if hasTables || !isStatic(node)}<FlagBinding {at} />{/if}
</div>
