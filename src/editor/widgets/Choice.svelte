<script lang="ts" generics="Value">
  import { isEqual } from '../../design/model/plainData.ts';

  interface Props {
    label: string;
    /** The label is read out but not shown. */
    quiet?: boolean;
    value: Value;
    options: readonly (readonly [Value, string])[];
    onchoose: (value: Value) => void;
  }

  const { label, quiet = false, value, options, onchoose }: Props = $props();
  const id = $props.id();
  const index = $derived(options.findIndex(([other]) => isEqual(other, value)));

  function choose(chosen: number): void {
    const option = options[chosen];
    if (option) onchoose(option[0]);
  }
</script>

<span class="labelled">
  <label for={id} class={quiet ? 'visually-hidden' : 'muted'}>{label}</label>
  <select
    {id}
    class="input"
    value={index}
    onchange={({ currentTarget }) => choose(Number(currentTarget.value))}
  >
    {#if index < 0}
      <option value={-1}>
        {typeof value === 'object' ? Object.values(value ?? {}) : value} (missing)
      </option>
    {/if}
    {#each options as [, text], at (at)}
      <option value={at}>{text}</option>
    {/each}
  </select>
</span>
