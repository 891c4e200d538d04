<script lang="ts">
  import { sampleQuery } from '../../design/answer/answer.ts';
  import { controlNamed, formIdsOf } from '../../design/model/references.ts';
  import { usesOf } from '../../design/model/uses.ts';
  import { isYes } from '../../design/select/kinds.ts';
  import { cell } from '../../design/select/selectRows.ts';
  import { getOpenDesign } from '../app/context.ts';
  import { changeScreen } from '../../workspace/actions/screens.ts';

  const current = getOpenDesign();

  const { sample, when } = $derived(current.screen);
  const query = $derived(sampleQuery(current.screen));
  const usesForm = $derived(
    when.kind === 'control' ||
      !!sample?.form ||
      usesOf(current.design, current.screen).controls.size > 0,
  );

  function setValue(id: string, value: string): void {
    const others = (sample?.form ?? []).filter((entry) => entry.id !== id);
    changeScreen(
      current,
      { sample: { ...sample, form: [...others, { id, value }] } },
      `sample form ${id}`,
    );
  }
</script>

<div class="group">
  <h3 class="title">Sample query</h3>
  <label class="labelled">
    <span class="muted">Search text to preview with</span>
    <input
      class="input"
      value={query.search}
      oninput={({ currentTarget }) =>
        changeScreen(
          current,
          { sample: { ...sample, search: currentTarget.value } },
          'sample search',
        )}
    />
  </label>
  {#each usesForm ? formIdsOf(current.design) : [] as id (id)}
    {#if controlNamed(current.design, id)?.type === 'Checkbox'}
      <label class="row">
        <input
          type="checkbox"
          checked={isYes(cell(query.form, id))}
          onchange={({ currentTarget }) => setValue(id, String(currentTarget.checked))}
        />
        <span class="clip">{id} is ticked</span>
      </label>
    {:else}
      <label class="labelled">
        <span class="muted clip">Form value {id}</span>
        <input
          class="input"
          value={cell(query.form, id)}
          oninput={({ currentTarget }) => setValue(id, currentTarget.value)}
        />
      </label>
    {/if}
  {/each}
</div>
