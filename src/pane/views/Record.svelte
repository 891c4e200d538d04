<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { isOn, isTrue } from '../../protocol/packet/node.ts';
  import { directionOf, settingOf } from '../appearance.ts';
  import Children from '../Children.svelte';
  import type { ViewProps } from '../viewOf.ts';
  import Words from '../Words.svelte';

  const { node, definition }: ViewProps = $props();
</script>

<div
  class="record"
  class:borders={isTrue(settingOf(node, definition, 'borders'))}
  data-key={keyOf(node)}
  dir={directionOf(node)}
>
  <div class="name light" class:bold={isOn(node, 'nameBold')} dir={directionOf(node, 'nameRtl')}>
    <span data-field="name"><Words {node} field="name" /></span>
  </div>
  <div class="cell">
    <div class="value" class:bold={isOn(node, 'valueBold')} dir={directionOf(node, 'valueRtl')}>
      <span data-field="value"><Words {node} field="value" /></span>
    </div>
    {#if node.children}<Children {node} {definition} />{/if}
  </div>
</div>

<style>
  /* In the narrowest pane the value goes below its name, so that words stay whole. */
  .record {
    display: flex;
    flex-wrap: wrap;
    gap: 0 4px;
    padding: 2px 3px;
    border: 1px solid transparent;
  }
  :global(.record) + .record {
    margin-top: -1px;
  }
  .borders {
    border-color: #c5d2e5;
  }
  .name {
    flex: 2 1 44px;
    min-width: 0;
  }
  .cell {
    display: flex;
    flex: 3 1 60px;
    gap: 3px;
    align-items: flex-start;
    min-width: 0;
  }
  .value {
    flex: 1;
    min-width: 0;
  }
</style>
