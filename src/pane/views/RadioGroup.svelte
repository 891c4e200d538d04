<script lang="ts">
  import { keyOf, siblingKey } from '../../protocol/packet/identity.ts';
  import { childrenOf, elementsOf, isNode, isOn, textOf } from '../../protocol/packet/node.ts';
  import { definitionIn } from '../../protocol/vocabulary/index.ts';
  import { directionOf } from '../appearance.ts';
  import Children from '../Children.svelte';
  import Choice from '../Choice.svelte';
  import { choosing } from '../choosing.ts';
  import { getHost } from '../host.ts';
  import type { ViewProps } from '../viewOf.ts';
  import Words from '../Words.svelte';

  const { node, definition }: ViewProps = $props();
  const host = getHost();
  const { onkey, choose } = choosing(host, () => node);

  const group = $props.id();
  const disabled = $derived(isOn(node, 'disabled'));
  const misplaced = $derived(
    childrenOf(node).filter((child) => !isNode(child) || child.type !== 'Option'),
  );
</script>

<div
  class="block"
  role="radiogroup"
  aria-label={textOf(node, 'text') || 'Options'}
  data-key={keyOf(node)}
  data-empty={node.children ? undefined : 'No options'}
  dir={directionOf(node)}
>
  {#if node.text}
    <div class:disabled dir={directionOf(node, 'textRtl')}>
      <span data-field="text"><Words {node} field="text" /></span>
    </div>
  {/if}
  {#each elementsOf(node, 'Option') as option (siblingKey(option))}
    <div class="option" data-key={keyOf(option)}>
      <Choice
        node={option}
        type="radio"
        name={group}
        disabled={disabled || isOn(option, 'disabled')}
        checked={host.valueOf(node) === textOf(option, 'id')}
        onchange={() => choose(textOf(option, 'id'))}
        onkeydown={onkey}
      />
      <Children node={option} definition={definitionIn(definition, 'Option')} />
    </div>
  {/each}
  <Children {node} {definition} only={misplaced} />
</div>

<style>
  .option {
    padding-top: 1px;
  }
</style>
