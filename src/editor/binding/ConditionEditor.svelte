<script lang="ts">
  import Choice from '../widgets/Choice.svelte';
  import { isAboutField } from '../../design/model/mapReferences.ts';
  import { CONDITION_TESTS, referenceLabel } from '../../design/text/referenceLabel.ts';
  import { referencesInReach } from '../../workspace/open/inReach.ts';
  import { getOpenDesign } from '../app/context.ts';
  import type { Condition, FieldCondition, FieldReference } from '../../protocol/packet/node.ts';

  type Test = keyof typeof CONDITION_TESTS;

  interface Props {
    label: string;
    condition: Condition | undefined;
    /** What having no condition is called. */
    none: string;
    /** Conditions to offer besides those about a field. */
    others?: readonly (readonly [Condition, string])[];
    /** The test that a newly chosen field gets. */
    firstTest?: Test;
    onchange: (condition: Condition | undefined, typingIn?: string) => void;
  }

  const { label, condition, none, others = [], firstTest = 'filled', onchange }: Props = $props();
  const current = getOpenDesign();
  const id = $props.id();

  const about = $derived(condition && isAboutField(condition) ? condition : undefined);
  const field = $derived(about && ('test' in about ? about.field : about));
  const test = $derived<Test>(about ? ('test' in about ? about.test : 'filled') : firstTest);
  const value = $derived(about && 'value' in about ? about.value : '');
  const text = $derived(typeof value === 'string' ? value : '');
  const fields = $derived(
    referencesInReach(current).map((each) => [each, referenceLabel(each)] as const),
  );

  function conditionFrom(
    subject: FieldReference,
    how: Test,
    other: string | FieldReference,
  ): FieldCondition {
    if (how === 'filled') return subject;
    if (how === 'equals' || how === 'notEquals') return { field: subject, test: how, value: other };
    return { field: subject, test: how };
  }

  function choose(chosen: Condition | undefined): void {
    onchange(chosen && !('test' in chosen) ? conditionFrom(chosen, test, value) : chosen);
  }
</script>

<div class="stack condition" role="group" aria-label="{label} condition">
  <Choice
    {label}
    value={field ?? condition}
    options={[
      [undefined, none],
      ...others,
      ...fields.map(([each, name]) => [each, `When ${name}…`] as const),
    ]}
    onchoose={choose}
  />
  {#if field}
    {@const isCompared = test === 'equals' || test === 'notEquals'}
    <div class="pair">
      <Choice
        label="Test"
        quiet
        value={test}
        options={Object.entries(CONDITION_TESTS) as [Test, string][]}
        onchoose={(how) => onchange(conditionFrom(field, how, value))}
      />
      {#if isCompared}
        <Choice
          label="Compared with"
          quiet
          {value}
          options={[[text, 'This text:'], ...fields]}
          onchoose={(other) => onchange(conditionFrom(field, test, other))}
        />
      {/if}
    </div>
    {#if isCompared && typeof value === 'string'}
      <input
        class="input"
        aria-label="Text to compare with"
        {value}
        oninput={({ currentTarget }) =>
          onchange(conditionFrom(field, test, currentTarget.value), id)}
      />
    {/if}
  {/if}
</div>

<style>
  .condition {
    gap: 4px;
  }
</style>
