<script lang="ts">
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { isOn, textOf } from '../../protocol/packet/node.ts';
  import { directionOf, settingOf } from '../appearance.ts';
  import Captioned from '../Captioned.svelte';
  import Children from '../Children.svelte';
  import { getHost } from '../host.ts';
  import type { ViewProps } from '../viewOf.ts';

  const { node, definition }: ViewProps = $props();
  const host = getHost();

  const limit = $derived(settingOf(node, definition, 'limit'));

  function onkeydown({ key, isComposing }: KeyboardEvent): void {
    if (key === 'Enter' && !isComposing) host.use(node);
  }
</script>

<div class="block" data-key={keyOf(node)} dir={directionOf(node)}>
  <Captioned {node} {definition}>
    <input
      class="box"
      type={isOn(node, 'password') ? 'password' : 'text'}
      autocomplete="off"
      aria-label={textOf(node, 'text') || textOf(node, 'id') || 'Text box'}
      maxlength={/^\+?\d+$/.test(limit) ? Number(limit) : undefined}
      disabled={isOn(node, 'disabled')}
      tabindex={host.actions ? 0 : -1}
      data-own-undo
      value={host.valueOf(node)}
      oninput={({ currentTarget }) => host.enter(node, currentTarget.value)}
      {onkeydown}
    />
  </Captioned>
  {#if node.children}<Children {node} {definition} />{/if}
</div>
