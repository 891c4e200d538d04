<script lang="ts">
  import { fetchExample, newDesign } from '../../workspace/opening.ts';
  import { toasts } from '../../workspace/base/notices.svelte.ts';
  import { view } from '../app/view.svelte.ts';
  import { addDesign } from '../../workspace/workspace.svelte.ts';
  import StoredList from './StoredList.svelte';

  const EXAMPLES = [
    { file: 'contacts', name: 'Contacts', about: 'Search people by name or by country.' },
    {
      file: 'catalogue',
      name: 'Shop catalogue',
      about: 'Categories, pages, details and a search form.',
    },
    {
      file: 'sharepoint',
      name: 'SharePoint search',
      about: 'Documents with properties and hit markers.',
    },
    { file: 'elements', name: 'Every element', about: 'All that the Office pane can draw.' },
  ];

  async function thenClose(work: Promise<void>): Promise<void> {
    try {
      await work;
      view.dialog = undefined;
      view.mode = 'design';
    } catch (error) {
      toasts.fail('Cannot open the example', error);
    }
  }
</script>

<div class="row starts">
  <button class="button primary" onclick={() => thenClose(newDesign('office'))}>
    Blank design
  </button>
  <button class="button outlined" onclick={() => thenClose(newDesign('sharepoint'))}>
    Blank for SharePoint
  </button>
  <button class="button outlined" onclick={() => (view.dialog = 'Paste')}>Paste XML</button>
</div>

<h3 class="title">Examples</h3>
<ul class="examples" aria-label="Examples">
  {#each EXAMPLES as { file, name, about } (file)}
    <li>
      <button
        onclick={() => thenClose(fetchExample(file).then((design) => addDesign(design, true)))}
      >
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
    grid-template-columns: repeat(auto-fit, minmax(140px, 1fr));
    gap: 8px;
  }
  .examples button {
    display: flex;
    flex-direction: column;
    gap: 2px;
    width: 100%;
    height: 100%;
    padding: 10px;
    border: 1px solid var(--border);
    border-radius: 8px;
    background: var(--well);
    text-align: start;
    cursor: pointer;
  }
  .examples button:hover {
    border-color: var(--accent);
  }
</style>
