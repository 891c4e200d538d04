<script lang="ts">
  import { Bookmark, Clock } from 'lucide';
  import type { Version, Versions } from '../../workspace/base/versions.ts';
  import { BUDGET_MB, bytesOf } from '../../workspace/storage/thinning.ts';
  import { reasonOf, versionsOf } from '../../workspace/versions.ts';
  import { compareWithFile } from '../actions/compare.ts';
  import { getApp } from '../app/context.ts';
  import Icon from '../widgets/Icon.svelte';
  import VersionDetails from './VersionDetails.svelte';
  import { sizeWords, timeOf, titleOf } from './versionWords.ts';

  const app = getApp();
  const { current } = app.workspace;

  let versions = $state.raw<Version[]>();
  let pickedId = $state<string>();
  let newName = $state('');
  let failure = $state<string>();
  const picked = $derived(versions?.find(({ id }) => id === pickedId) ?? versions?.[0]);

  /** `what` says what failed, if it does. */
  async function attempt(what: string, work: (store: Versions) => unknown): Promise<void> {
    failure = undefined;
    try {
      await work(await current.environment.versions());
      versions = await versionsOf(current);
    } catch (error) {
      failure = `${what}. ${reasonOf(error)}`;
    }
  }

  function keepNamed(event: SubmitEvent): void {
    event.preventDefault();
    void attempt('Cannot keep the version', async () => {
      await current.versions.keep('named', newName.trim() || 'Kept by hand');
      newName = '';
      pickedId = undefined;
    });
  }

  void attempt('Cannot read the versions', () => undefined);
</script>

<form class="row" onsubmit={keepNamed}>
  <input
    class="input name"
    aria-label="Name for a new version"
    placeholder="Name the design as it is now"
    data-own-undo
    bind:value={newName}
  />
  <button class="button outlined">Keep version</button>
  <span class="grow"></span>
  <button type="button" class="button outlined" onclick={() => compareWithFile(app)}>
    Compare with a file
  </button>
</form>
{#if failure}<p class="invalid" role="alert">{failure}</p>{/if}

{#if versions && picked}
  <div class="both">
    <ul aria-label="Versions">
      {#each versions as version (version.id)}
        <li>
          <button
            class="list-row"
            aria-current={version === picked}
            onclick={() => (pickedId = version.id)}
          >
            <Icon of={version.kind === 'named' ? Bookmark : Clock} />
            <span class="grow clip" class:title={version.kind === 'named'}>{titleOf(version)}</span>
            <span class="hint">{timeOf(version)}</span>
          </button>
        </li>
      {/each}
    </ul>
    {#key picked.id}
      <VersionDetails
        version={picked}
        others={versions.filter((each) => each !== picked)}
        {attempt}
      />
    {/key}
  </div>
  <p class="hint">
    These take {sizeWords(bytesOf(versions))}. Automatic versions thin out with age, within
    {BUDGET_MB} MB for all designs. Named ones stay.
  </p>
{:else if versions}
  <div class="empty-state">
    <p class="title">No versions yet</p>
    <p>This browser keeps one every few minutes as you work, and before you delete anything.</p>
  </div>
{/if}

<style>
  form,
  .both {
    display: flex;
    flex-wrap: wrap;
  }
  .name {
    width: 220px;
  }
  .both {
    gap: 16px;
  }
  ul {
    flex: 1 1 260px;
    min-width: 0;
    max-height: min(520px, 60vh);
    overflow: auto;
  }
  .list-row .hint {
    flex: none;
  }
</style>
