<script lang="ts">
  import Choice from '../widgets/Choice.svelte';
  import ConditionEditor from './ConditionEditor.svelte';
  import { conditionOf } from '../../design/edits/choices.ts';
  import { setField } from '../../design/edits/fields.ts';
  import { isAboutField } from '../../design/model/mapReferences.ts';
  import { referencesInReach } from '../../workspace/open/inReach.ts';
  import { getOpenDesign } from '../app/context.ts';
  import { valueOf, type Condition } from '../../protocol/packet/node.ts';
  import { definitionAt } from '../../protocol/packet/places.ts';
  import type { Located } from '../../protocol/packet/walk.ts';
  import type { Field } from '../../protocol/vocabulary/definition.ts';

  const { at }: { at: Located } = $props();
  const current = getOpenDesign();

  const flags = $derived(definitionAt(at).fields.filter(({ kind }) => kind === 'boolean'));
  const free = $derived(flags.filter(({ name }) => !conditionOf(valueOf(at.node, name))));

  function set({ name, label }: Field, condition: Condition | undefined, typingIn?: string): void {
    const value = condition && isAboutField(condition) ? [{ if: condition }] : undefined;
    const design = setField(current.design, current.screenIndex, at, name, value);
    current.edit(`Set ${label.toLowerCase()}`, design, { typingIn });
  }

  function bind(name: string | undefined): void {
    const flag = free.find((each) => each.name === name);
    const [field] = referencesInReach(current);
    if (flag && field) set(flag, { field, test: 'yes' });
  }
</script>

{#each flags as flag (flag.name)}
  {@const condition = conditionOf(valueOf(at.node, flag.name))}
  {#if condition}
    <ConditionEditor
      label={flag.label}
      {condition}
      none="Not from data"
      firstTest="yes"
      onchange={(next, typingIn) => set(flag, next, typingIn)}
    />
  {/if}
{/each}
{#if free.length > 0}
  <!-- A new list starts at its first entry again. -->
  {#key free.length}
    <Choice
      label="Switch a setting by data"
      quiet
      value={undefined}
      options={[
        [undefined, 'Switch a setting by data…'],
        ...free.map(({ name, label }) => [name, label] as const),
      ]}
      onchoose={bind}
    />
  {/key}
{/if}
