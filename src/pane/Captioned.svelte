<script lang="ts">
  import type { Snippet } from 'svelte';
  import { isOn } from '../protocol/packet/node.ts';
  import { directionOf, settingOf } from './appearance.ts';
  import type { ViewProps } from './viewOf.ts';
  import Words from './Words.svelte';

  const { node, definition, children }: ViewProps & { children: Snippet } = $props();
</script>

<div class="captioned" class:above={settingOf(node, definition, 'position') === 'above'}>
  {#if node.text}
    <div class="caption" class:disabled={isOn(node, 'disabled')} dir={directionOf(node, 'textRtl')}>
      <span data-field="text"><Words {node} field="text" /></span>
    </div>
  {/if}
  <div class="control">{@render children()}</div>
</div>

<style>
  .captioned {
    display: flex;
    flex-wrap: wrap;
    gap: 0 4px;
  }
  .caption {
    padding: 2px 0;
  }
  .above .caption {
    width: 100%;
    padding-top: 0;
  }
  /* A box that would be too narrow to use goes below its caption. */
  .control {
    flex: 1 1 56px;
    min-width: 0;
  }
</style>
