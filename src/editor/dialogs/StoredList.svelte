<script lang="ts">
  import { CopyPlus, Download, Pencil, Trash } from 'lucide';
  import type { StoredDesign } from '../../workspace/storage/designStore.ts';
  import { downloadRecord } from '../actions/exports.ts';
  import { getApp } from '../app/context.ts';
  import DeletedList from '../versions/DeletedList.svelte';
  import { deletedMessage } from '../versions/versionWords.ts';
  import IconButton from '../widgets/IconButton.svelte';
  import Thumbnail from './Thumbnail.svelte';

  interface Entry extends StoredDesign {
    /** Set once it is deleted. Its row stays, so that nothing moves under the pointer. */
    restore?: () => Promise<void>;
  }

  const { workspace, view } = getApp();
  const { notices } = workspace;
  const dates = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

  let entries = $state.raw<Entry[]>([]);
  let renaming = $state<string>();

  /** Rows keep their order while the dialog is open, and new ones come first. */
  async function change(work: () => Promise<unknown>): Promise<void> {
    await work().catch((error: unknown) => notices.fail('Cannot change the list', error));
    const stored = await workspace.list();
    const added = stored.filter(({ key }) => !entries.some((entry) => entry.key === key));
    const kept = entries.flatMap((entry) => {
      return stored.find(({ key }) => key === entry.key) ?? (entry.restore ? entry : []);
    });
    entries = [...added, ...kept];
  }

  async function open(key: string): Promise<void> {
    if (await workspace.open(key)) view.dialog = undefined;
  }

  function rename(key: string, name: string): void {
    if (renaming !== key) return;
    renaming = undefined;
    if (name.trim() !== '') void change(() => workspace.rename(key, name));
  }

  function focusAll(input: HTMLInputElement): void {
    input.focus();
    input.select();
  }

  function finishOnEnter(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    if (event.key !== 'Enter' || event.isComposing) return;
    // Otherwise the key would go on to press the button that gets the focus.
    event.preventDefault();
    event.currentTarget.closest('li')?.querySelector('button')?.focus();
  }

  function remove(entry: Entry, { detail: clickCount }: MouseEvent): void {
    if (clickCount > 1) return;
    void change(async () => {
      const restore = await workspace.remove(entry.key);
      entries = entries.map((each) => (each.key === entry.key ? { ...each, restore } : each));
    });
  }

  void change(() => Promise.resolve());

  // Keep Undo available briefly after the dialog closes.
  $effect(() => () => {
    for (const { record, restore } of entries) {
      if (restore)
        notices.show({
          message: deletedMessage(record.name),
          action: { label: 'Undo', run: restore },
        });
    }
  });
</script>

<ul aria-label="Your designs">
  {#each entries as entry (entry.key)}
    {@const { key, record, restore } = entry}
    {@const { name, savedAt } = record}
    <li class:current={key === workspace.current.autosave.key} class:gone={restore}>
      {#if restore}
        <span class="muted clip deleted" role="status">Deleted “{name}”.</span>
        <button
          class="button outlined"
          {@attach (button) => button.focus()}
          onclick={() => change(restore)}
        >
          Undo
        </button>
      {:else}
        <button
          class="list-row"
          aria-current={key === workspace.current.autosave.key}
          onclick={() => open(key)}
        >
          <Thumbnail load={() => workspace.environment.reader.stored(record.json)} />
          <span class="clip title" title={name}>{name || 'Unnamed design'}</span>
          <span class="hint">{dates.format(savedAt)}</span>
        </button>
        {#if renaming === key}
          <input
            class="input"
            aria-label="New name"
            data-own-undo
            value={name}
            {@attach focusAll}
            onblur={({ currentTarget }) => rename(key, currentTarget.value)}
            onkeydown={finishOnEnter}
          />
        {/if}
        <div class="row tools">
          <IconButton icon={Pencil} label="Rename {name}" onclick={() => (renaming = key)} />
          <IconButton
            icon={CopyPlus}
            label="Duplicate {name}"
            onclick={() => change(() => workspace.duplicate(key))}
          />
          <IconButton
            icon={Download}
            label="Download {name}"
            onclick={() => downloadRecord(record)}
          />
          <IconButton
            icon={Trash}
            label="Delete {name}"
            onclick={(event) => remove(entry, event)}
          />
        </div>
      {/if}
    </li>
  {/each}
</ul>
<DeletedList listed={entries} {change} />
<p class="hint">
  A browser may clear its storage when the disk is full. Save the JSON of what you must keep.
</p>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(142px, 1fr));
    gap: 8px;
  }
  li {
    position: relative;
    display: flex;
    flex-direction: column;
    height: calc(174px + var(--control));
    padding: 4px;
    border: 1px solid var(--border);
    border-radius: 10px;
    content-visibility: auto;
  }
  li:hover,
  .current {
    border-color: var(--accent);
  }
  li.gone {
    gap: 8px;
    align-items: center;
    justify-content: center;
    border: 1px dashed var(--border-strong);
  }
  li .list-row {
    flex: 1;
    flex-direction: column;
    gap: 0;
    align-items: stretch;
    padding: 0;
    background: none;
  }
  .list-row span {
    padding: 0 4px;
    white-space: nowrap;
  }
  .list-row .title {
    margin-top: 5px;
  }
  /* It lies over the name. */
  .input {
    position: absolute;
    top: 130px;
    width: calc(100% - 8px);
  }
  .tools {
    gap: 0;
  }
  .deleted {
    max-width: 100%;
  }
</style>
