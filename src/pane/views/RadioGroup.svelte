<script lang="ts">
  import { keyOf, siblingKey } from '../../protocol/packet/identity.ts';
  import { elementsOf, textOf } from '../../protocol/packet/node.ts';
  import Children from '../Children.svelte';
  import { getHost } from '../host.ts';
  import type { ViewProps } from '../viewOf.ts';

  const { node }: ViewProps = $props();
  const host = getHost();

  const group = $props.id();
</script>

<div
  class="block"
  role="radiogroup"
  aria-label={textOf(node, 'text') || 'Options'}
  data-key={keyOf(node)}
  data-empty={node.children ? undefined : 'No options'}
>
  {#if node.text}
    <div><span data-field="text">{textOf(node, 'text')}</span></div>
  {/if}
  {#each elementsOf(node, 'Option') as option (siblingKey(option))}
    <div data-key={keyOf(option)}>
      <svelte:element this={host.actions ? 'label' : 'div'} class="choice" data-title>
        <input
          type="radio"
          name={group}
          aria-label={textOf(option, 'text') || 'Option'}
          tabindex={host.actions ? 0 : -1}
          checked={host.valueOf(node) === textOf(option, 'id')}
          onchange={() => host.use(node, textOf(option, 'id'))}
        />
        <span><span data-field="text">{textOf(option, 'text')}</span></span>
      </svelte:element>
      <Children of={option.children} />
    </div>
  {/each}
</div>
