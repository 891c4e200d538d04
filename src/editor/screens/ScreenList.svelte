<script lang="ts">
  import { Plus } from 'lucide';
  import { addScreenAndName } from '../actions/commands.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import { triggerText } from '../words/triggerText.ts';
  import IconButton from '../widgets/IconButton.svelte';

  const app = getApp();
  const current = getOpenDesign();
</script>

<section aria-labelledby="screens-title">
  <div class="panel-head">
    <h2 id="screens-title" class="title grow">Screens</h2>
    <IconButton icon={Plus} label="New screen" onclick={() => addScreenAndName(app)} />
  </div>
  <ul>
    {#each current.design.screens as { id, name, when }, index (id)}
      <li>
        <button
          class="list-row"
          aria-current={index === current.screenIndex}
          onclick={() => current.select([], index)}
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
