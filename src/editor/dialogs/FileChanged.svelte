<script lang="ts">
  import type { Clash } from '../../workspace/designFiles.svelte.ts';
  import { showComparison } from '../actions/compare.ts';
  import { filesOf } from '../actions/files.ts';
  import { getApp } from '../app/context.ts';

  const app = getApp();
  const { notices, environment } = app.workspace;
  const files = filesOf(app);
  const clash = $derived(files.clash);

  async function compare({ open, file }: Clash): Promise<void> {
    try {
      const reading = environment.reader.open(file);
      const { design } = await notices.during(`Reading ${file.name}`, reading);
      const base =
        open === app.workspace.current
          ? undefined
          : { label: open.design.name, design: open.design };
      showComparison(app, { label: `${file.name} on disk`, design }, base);
    } catch (error) {
      notices.fail(`Cannot compare with ${file.name}`, error);
    }
  }

  function closeAnd(save: () => Promise<void>): void {
    app.view.dialog = undefined;
    void save();
  }
</script>

{#if clash}
  <p>
    <b>{clash.file.name}</b> was changed by someone or something else since you last opened or saved it.
    Nothing has been written.
  </p>
  <p class="muted">Compare lets you take over those changes. Overwrite discards them.</p>
  <div class="row">
    <button class="button outlined" onclick={() => closeAnd(() => files.overwrite(clash))}>
      Overwrite
    </button>
    <span class="grow"></span>
    <button class="button outlined" onclick={() => closeAnd(() => files.saveAs(clash.open))}>
      Save as…
    </button>
    <button class="button primary" data-autofocus onclick={() => compare(clash)}>Compare</button>
  </div>
{/if}

<style>
  b {
    overflow-wrap: anywhere;
  }
</style>
