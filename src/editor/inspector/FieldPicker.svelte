<script lang="ts">
  import { Braces } from 'lucide';
  import { displayText } from '../../protocol/packet/node.ts';
  import Icon from '../widgets/Icon.svelte';
  import { referenceLabel } from '../words/referenceLabel.ts';
  import { getOpenDesign } from '../app/context.ts';

  const { onpick }: { onpick: (text: string) => void } = $props();
  const current = getOpenDesign();

  function pick(select: HTMLSelectElement): void {
    const { value } = select;
    select.selectedIndex = 0;
    if (value) onpick(value);
  }
</script>

<span class="picker" title="Insert a field">
  <Icon of={Braces} />
  <select aria-label="Insert a field" onchange={({ currentTarget }) => pick(currentTarget)}>
    <option value="">Insert a field…</option>
    {#each current.references as reference, index (index)}
      <option value={displayText([reference])}>{referenceLabel(reference)}</option>
    {/each}
  </select>
</span>

<style>
  .picker {
    position: absolute;
    top: -1px;
    right: 0;
    display: grid;
    place-items: center;
    width: 24px;
    height: 20px;
    border-radius: 5px;
    color: var(--accent);
  }
  .picker:hover {
    background: var(--accent-soft);
  }
  .picker:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }
  select {
    position: absolute;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }
</style>
