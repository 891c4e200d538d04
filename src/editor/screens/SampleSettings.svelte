<script lang="ts">
  import { sampleQuery } from '../../design/answer/answer.ts';
  import { formIdsOf } from '../../design/model/references.ts';
  import { cell } from '../../design/select/selectRows.ts';
  import { changeScreen } from '../../workspace/actions/screens.ts';
  import { getOpenDesign } from '../app/context.ts';

  const current = getOpenDesign();

  const { sample, when, rows } = $derived(current.screen);
  const query = $derived(sampleQuery(current.screen));
  const usesForm = $derived(
    when.kind === 'control' ||
      !!sample?.form ||
      rows?.filters?.some(({ value }) => 'form' in value),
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
    <label class="labelled">
      <span class="muted clip">Form value {id}</span>
      <input
        class="input"
        value={cell(query.form, id)}
        oninput={({ currentTarget }) => setValue(id, currentTarget.value)}
      />
    </label>
  {/each}
</div>
