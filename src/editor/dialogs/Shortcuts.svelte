<script lang="ts">
  import { commandsOf } from '../actions/commands.ts';
  import { getApp } from '../app/context.ts';
  import { keysLabel } from '../words/keysLabel.ts';

  const app = getApp();

  const groups: Record<string, { label: string; keys?: string[] }[]> = {
    ...commandsOf(app),
    Clipboard: [
      { label: 'Cut, copy', keys: ['Ctrl+X', 'Ctrl+C'] },
      { label: 'Paste elements, XML or text', keys: ['Ctrl+V'] },
    ],
    'Text in place': [
      { label: 'Bold, italic, underline', keys: ['Ctrl+B', 'Ctrl+I', 'Ctrl+U'] },
      { label: 'Superscript, subscript', keys: ['Ctrl+.', 'Ctrl+,'] },
      { label: 'Go to the style bar', keys: ['Tab'] },
      { label: 'New paragraph', keys: ['Enter'] },
      { label: 'Finish', keys: ['Escape'] },
    ],
  };
</script>

<div class="columns">
  {#each Object.entries(groups) as [name, commands] (name)}
    <div class="group">
      <h3 class="title">{name}</h3>
      <dl>
        {#each commands.filter(({ keys }) => keys?.length) as { label, keys } (label)}
          <div class="row">
            <dt class="grow muted">{label}</dt>
            <dd class="row">
              {#each keys ?? [] as key (key)}<kbd>{keysLabel(key)}</kbd>{/each}
            </dd>
          </div>
        {/each}
      </dl>
    </div>
  {/each}
</div>

<style>
  .columns {
    columns: 300px;
    column-gap: 32px;
  }
  .group {
    padding-bottom: 12px;
    break-inside: avoid;
  }
  dl > .row {
    min-height: 23px;
  }
</style>
