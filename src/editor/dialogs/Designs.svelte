<script lang="ts">
  import type { Target } from '../../protocol/vocabulary/definition.ts';
  import { openBlank, openExample } from '../../workspace/starting.ts';
  import { fetchExample } from '../actions/open.ts';
  import { getApp } from '../app/context.ts';
  import StoredList from './StoredList.svelte';
  import Thumbnail from './Thumbnail.svelte';

  const { workspace, view } = getApp();
  const { notices } = workspace;

  const EXAMPLES = [
    { file: 'contacts', name: 'Contacts', about: 'Search people by name or by country.' },
    { file: 'dictionary', name: 'Dictionary', about: 'Words, their senses and synonyms.' },
    {
      file: 'catalogue',
      name: 'Shop catalogue',
      about: 'Grouped products and an advanced search.',
    },
    {
      file: 'sharepoint',
      name: 'SharePoint search',
      about: 'Documents with their properties.',
    },
    { file: 'elements', name: 'Every element', about: 'All that the Office pane can draw.' },
  ];

  function startBlank(target: Target): void {
    openBlank(workspace, target);
    view.dialog = undefined;
  }

  async function startFrom(file: string): Promise<void> {
    try {
      openExample(workspace, await fetchExample(file));
      view.dialog = undefined;
    } catch (error) {
      notices.fail('Cannot open the example', error);
    }
  }
</script>

{#if !view.layout.isTooNarrow}
  <div class="row starts">
    <button class="button primary" onclick={() => startBlank('office')}> Blank design </button>
    <button class="button outlined" onclick={() => startBlank('sharepoint')}>
      Blank for SharePoint
    </button>
    <button class="button outlined" onclick={() => (view.dialog = 'Paste')}>Paste XML</button>
  </div>
{/if}

<h3 class="title">Examples</h3>
<ul class="examples" aria-label="Examples">
  {#each EXAMPLES as { file, name, about } (file)}
    <li>
      <button onclick={() => startFrom(file)}>
        <Thumbnail load={() => fetchExample(file)} />
        <span class="title">{name}</span>
        <span class="hint">{about}</span>
      </button>
    </li>
  {/each}
</ul>

<h3 class="title">In this browser</h3>
<StoredList />

<style>
  .starts {
    flex-wrap: wrap;
  }
  .examples {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(142px, 1fr));
    gap: 8px;
  }
  .examples button {
    display: flex;
    flex-direction: column;
    gap: 2px;
    width: 100%;
    height: 100%;
    padding: 4px 4px 8px;
    border: 1px solid var(--border);
    border-radius: 10px;
    text-align: start;
    cursor: pointer;
  }
  .examples span {
    padding: 0 4px;
  }
  .examples .title {
    margin-top: 3px;
  }
  .examples button:hover {
    border-color: var(--accent);
  }
</style>
