<script lang="ts">
  import { Trash } from 'lucide';
  import { untrack } from 'svelte';
  import type { Version, Versions } from '../../workspace/base/versions.ts';
  import type { NamedDesign } from '../../workspace/open/compared.ts';
  import { designOfVersion, reasonOf, restoreVersion } from '../../workspace/versions.ts';
  import { showComparison } from '../actions/compare.ts';
  import { getApp } from '../app/context.ts';
  import MarkedPane from '../compare/MarkedPane.svelte';
  import Choice from '../widgets/Choice.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import { titleAndTime } from './versionWords.ts';

  interface Props {
    version: Version;
    others: Version[];
    attempt: (what: string, work: (store: Versions) => unknown) => Promise<void>;
  }

  const { version, others, attempt }: Props = $props();
  const app = getApp();
  const { current, environment } = app.workspace;

  const loading = untrack(() => designOfVersion(environment, version));
  let screenId = $state(current.screen.id);
  let otherId = $state('');
  let isDeleting = $state(false);

  async function named(which: Version): Promise<NamedDesign> {
    return { label: titleAndTime(which), design: await designOfVersion(environment, which) };
  }

  async function compare(): Promise<void> {
    const other = others.find(({ id }) => id === otherId);
    if (!other) return showComparison(app, await named(version));
    const [earlier, later] = other.time < version.time ? [other, version] : [version, other];
    showComparison(app, await named(later), await named(earlier));
  }

  async function restore(): Promise<void> {
    await restoreVersion(current, version);
    app.view.dialog = undefined;
  }

  function rename(name: string): void {
    const { id } = version;
    if (name !== '') void attempt('Cannot name the version', (store) => store.name(id, name));
  }

  function remove(): void {
    const { id } = version;
    void attempt('Cannot delete the version', (store) => store.remove([id]));
  }
</script>

<section class="stack" aria-label="Chosen version">
  <div class="row">
    {#if isDeleting}
      <span class="grow">This cannot be undone.</span>
      <button
        class="button"
        {@attach (button) => button.focus()}
        onclick={() => (isDeleting = false)}
      >
        Cancel
      </button>
      <button class="button outlined" onclick={remove}>Delete for good</button>
    {:else}
      <input
        class="input"
        aria-label="Name of this version"
        placeholder="Name it to keep it"
        data-own-undo
        value={version.kind === 'named' ? version.label : ''}
        onchange={({ currentTarget }) => rename(currentTarget.value.trim())}
      />
      <IconButton icon={Trash} label="Delete this version" onclick={() => (isDeleting = true)} />
      <button class="button primary" onclick={() => attempt('Cannot restore the version', restore)}>
        Restore
      </button>
    {/if}
  </div>
  <div class="row">
    <Choice
      label="Version to compare with"
      quiet
      value={otherId}
      options={[
        ['', 'With the design as it is now'],
        ...others.map((other) => [other.id, `With ${titleAndTime(other)}`] as const),
      ]}
      onchoose={(id) => (otherId = id)}
    />
    <button class="button outlined" onclick={() => attempt('Cannot compare', compare)}>
      Compare
    </button>
  </div>
  <div class="stack preview">
    {#await loading then design}
      {@const screen = design.screens.find(({ id }) => id === screenId) ?? design.screens[0]}
      <div class="screens">
        <Choice
          label="Screen"
          quiet
          value={screen?.id ?? ''}
          options={design.screens.map(({ id, name }) => [id, name] as const)}
          onchoose={(id) => (screenId = id)}
        />
      </div>
      <MarkedPane
        label={design.name}
        {design}
        {screen}
        kinds={new Map()}
        picked={undefined}
        allowsImages={false}
      />
    {:catch error}
      <p class="invalid" role="alert">This version cannot be read. {reasonOf(error)}</p>
    {/await}
  </div>
</section>

<style>
  section {
    flex: 0 1 330px;
    gap: 8px;
    height: min(520px, 60vh);
  }
  .preview {
    flex: 1;
    align-items: center;
    min-height: 0;
    padding: 12px;
    border-radius: 8px;
    background: var(--ground);
    overflow: auto;
  }
  .screens {
    width: 222px;
  }
</style>
