<script lang="ts">
  import { CopyPlus, Download, Pencil, Trash } from 'lucide';
  import { toasts } from '../../workspace/base/notices.svelte.ts';
  import { view } from '../app/view.svelte.ts';
  import { autosave } from '../../workspace/storage/autosave.svelte.ts';
  import {
    downloadStored,
    duplicateStored,
    openStored,
    removeStored,
    renameStored,
  } from '../../workspace/workspace.svelte.ts';
  import { listStored, type StoredDesign } from '../../workspace/storage/designStore.ts';
  import IconButton from '../widgets/IconButton.svelte';

  const dates = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

  let stored = $state.raw<[string, StoredDesign][]>([]);
  let renaming = $state<string>();
  let deleted = $state.raw<{ name: string; restore: () => Promise<void> }[]>([]);

  async function thenList(work: Promise<unknown>): Promise<void> {
    await work.catch((error: unknown) => toasts.fail('Cannot change the list', error));
    stored = await listStored();
  }

  async function open(id: string): Promise<void> {
    if (id === autosave.id || (await openStored(id))) view.dialog = undefined;
  }

  function rename(id: string, name: string): void {
    if (renaming !== id) return;
    renaming = undefined;
    if (name.trim() !== '') void thenList(renameStored(id, name));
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

  async function remove(id: string, name: string): Promise<void> {
    const restore = await removeStored(id);
    deleted = [...deleted, { name, restore }];
  }

  function undo(entry: (typeof deleted)[number]): void {
    deleted = deleted.filter((other) => other !== entry);
    void thenList(entry.restore());
  }

  void thenList(autosave.flush());

  // The way back outlasts the dialog for a moment.
  $effect(() => () => {
    for (const { name, restore } of deleted) {
      toasts.show({ message: `Deleted "${name}".`, action: { label: 'Undo', run: restore } });
    }
  });
</script>

{#each deleted as entry (entry)}
  <p class="notice" role="status">
    <span class="grow clip">Deleted “{entry.name}”.</span>
    <button class="button outlined" onclick={() => undo(entry)}>Undo</button>
  </p>
{/each}
<ul aria-label="Your designs">
  {#each stored as [id, record] (id)}
    {@const { name, savedAt } = record}
    <li class="row">
      {#if renaming === id}
        <input
          class="input"
          aria-label="New name"
          data-own-undo
          value={name}
          {@attach focusAll}
          onblur={({ currentTarget }) => rename(id, currentTarget.value)}
          onkeydown={finishOnEnter}
        />
      {:else}
        <button class="list-row" aria-current={id === autosave.id} onclick={() => open(id)}>
          <span class="clip grow">{name || 'Unnamed design'}</span>
          <span class="hint">{dates.format(savedAt)}</span>
        </button>
      {/if}
      <IconButton icon={Pencil} label="Rename {name}" onclick={() => (renaming = id)} />
      <IconButton
        icon={CopyPlus}
        label="Duplicate {name}"
        onclick={() => thenList(duplicateStored(id))}
      />
      <IconButton icon={Download} label="Download {name}" onclick={() => downloadStored(record)} />
      <IconButton icon={Trash} label="Delete {name}" onclick={() => thenList(remove(id, name))} />
    </li>
  {/each}
</ul>

<style>
  li {
    gap: 2px;
    height: 30px;
  }
  .notice {
    border-radius: 6px;
  }
</style>
