<script lang="ts">
  import { Plus } from 'lucide';
  import { newScreen } from '../../workspace/actions/screens.ts';
  import { editor } from '../../workspace/open/openDesign.svelte.ts';
  import IconButton from '../widgets/IconButton.svelte';
  import { triggerText } from '../words/triggerText.ts';
</script>

<section aria-labelledby="screens-title">
  <div class="panel-head">
    <h2 id="screens-title" class="title grow">Screens</h2>
    <IconButton icon={Plus} label="New screen" onclick={newScreen} />
  </div>
  <ul>
    {#each editor.design.screens as { name, when }, index (index)}
      <li>
        <button
          class="list-row"
          aria-current={index === editor.screenIndex}
          onclick={() => editor.select([], index)}
        >
          <span class="clip name">{name}</span>
          <span class="clip hint grow">{triggerText(when)}</span>
        </button>
      </li>
    {/each}
  </ul>
</section>

<style>
  section {
    flex: none;
    border-bottom: 1px solid var(--border);
  }
  ul {
    max-height: min(188px, 17vh);
    padding: 0 6px 6px;
    overflow: auto;
  }
  .name {
    flex: 0 1 auto;
  }
  .hint {
    text-align: end;
  }
</style>
