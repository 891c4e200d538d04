<script lang="ts">
  import { keyOf, siblingKey } from '../../protocol/packet/identity.ts';
  import {
    childrenOf,
    displayText,
    elementsOf,
    isNode,
    isOn,
    isTrue,
    textOf,
    type PacketNode,
  } from '../../protocol/packet/node.ts';
  import { piecesIn } from '../../protocol/packet/pieces.ts';
  import { directionOf, indentOf, settingOf } from '../appearance.ts';
  import Captioned from '../Captioned.svelte';
  import Children from '../Children.svelte';
  import { choosing } from '../choosing.ts';
  import { getHost } from '../host.ts';
  import type { ViewProps } from '../viewOf.ts';

  const { node, definition }: ViewProps = $props();
  const host = getHost();
  const { onkey, choose } = choosing(host, () => node);

  // Browsers ignore the padding of an option in a drop-down.
  const INDENT = '\u00A0'.repeat(3);

  const options = $derived(elementsOf(node, 'Option'));
  const misplaced = $derived(
    childrenOf(node).filter((child) => !isNode(child) || child.type !== 'Option'),
  );
  const isDropdown = $derived(isTrue(settingOf(node, definition, 'dropdown')));

  /** An option holds only plain text, so it shows the names of its fields but no chips. */
  function captionOf(option: PacketNode): string {
    const pieces = host.chips?.showsNames ? piecesIn(option, 'text') : undefined;
    if (!pieces) return textOf(option, 'text');
    return displayText(pieces.map(({ reference, text }) => reference ?? text));
  }
</script>

<div class="block" data-key={keyOf(node)} dir={directionOf(node)}>
  <Captioned {node} {definition}>
    <select
      class="box"
      aria-label={textOf(node, 'text') || textOf(node, 'id') || 'List'}
      size={isDropdown ? undefined : Math.min(Math.max(options.length, 2), 5)}
      disabled={isOn(node, 'disabled')}
      tabindex={host.actions ? 0 : -1}
      value={host.valueOf(node)}
      onchange={({ currentTarget }) => choose(currentTarget.value)}
      onkeydown={onkey}
      onkeypress={onkey}
    >
      {#each options as option (siblingKey(option))}
        <option value={textOf(option, 'id')}>
          {INDENT.repeat(indentOf(option))}{captionOf(option)}
        </option>
      {/each}
    </select>
  </Captioned>
  <Children {node} {definition} only={misplaced} />
</div>

<style>
  select.box[size] {
    overflow-y: auto;
  }
</style>
