<script lang="ts">
  import { CopyPlus, Download, Pencil, Trash } from 'lucide';
  import type { StoredDesign } from '../../workspace/storage/designStore.ts';
  import { downloadRecord } from '../actions/exports.ts';
  import { getApp } from '../app/context.ts';
  import IconButton from '../widgets/IconButton.svelte';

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
          message: `Deleted "${record.name}".`,
          action: { label: 'Undo', run: restore },
        });
    }
  });
</script>

<ul aria-label="Your designs">
  {#each entries as entry (entry.key)}
    {@const { key, record, restore } = entry}
    {@const { name, savedAt } = record}
    <li class="row">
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
        {:else}
          <button
            class="list-row"
            aria-current={key === workspace.current.autosave.key}
            onclick={() => open(key)}
          >
            <span class="clip grow">{name || 'Unnamed design'}</span>
            <span class="hint">{dates.format(savedAt)}</span>
          </button>
        {/if}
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
        <IconButton icon={Trash} label="Delete {name}" onclick={(event) => remove(entry, event)} />
      {/if}
    </li>
  {/each}
</ul>
<p class="hint">
  A browser may clear its storage when the disk is full. Save the JSON of what you must keep.
</p>

<style>
  li {
    gap: 2px;
    height: 30px;
  }
  .deleted {
    max-width: 60%;
    padding: 0 6px;
  }
</style>
