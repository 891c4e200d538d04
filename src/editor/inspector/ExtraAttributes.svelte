<script lang="ts">
  import { Plus, X } from 'lucide';
  import { uniqueName } from '../../design/model/names.ts';
  import { getOpenDesign } from '../app/context.ts';
  import { attributesFault } from '../../protocol/packet/extraAttributes.ts';
  import { keyOf } from '../../protocol/packet/identity.ts';
  import type { ExtraAttribute } from '../../protocol/packet/node.ts';
  import { withExtras } from '../../protocol/packet/tree.ts';
  import type { Located } from '../../protocol/packet/walk.ts';
  import { syntaxFor } from '../../workspace/actions/fieldSyntax.ts';
  import FieldBox from '../fields/FieldBox.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import NameInput from '../widgets/NameInput.svelte';
  import Icon from '../widgets/Icon.svelte';

  const { at }: { at: Located } = $props();
  const current = getOpenDesign();

  let refusal = $state<string>();
  const extras = $derived(at.node.attributes ?? []);
  const syntax = $derived(syntaxFor(current, at.node));

  function set(attributes: ExtraAttribute[], box?: string): void {
    refusal = attributesFault(at.node.type, attributes);
    if (refusal) return;
    const typingIn = box && `${keyOf(at.node)} ${box}`;
    current.editNode('Edit attributes', at, (node) => withExtras(node, attributes), { typingIn });
  }

  function add(): void {
    const name = uniqueName('attribute', new Set(extras.map((extra) => extra.name)));
    set([...extras, { name, value: 'value' }]);
  }
</script>

{#if at.node.namespace !== undefined}
  <p class="hint">Namespace: <code>{at.node.namespace || 'none'}</code></p>
{/if}
{#each extras as extra, index (index)}
  <div class="row">
    <NameInput
      label="Attribute {index + 1} name"
      value={extra.name}
      faultOf={(name) => attributesFault(at.node.type, extras.with(index, { ...extra, name }))}
      onrename={(name) => set(extras.with(index, { ...extra, name }), `name ${index}`)}
    />
    <FieldBox
      {at}
      aria-label="Attribute {index + 1} value"
      value={syntax.print(extra.value)}
      ontype={(text) =>
        set(extras.with(index, { ...extra, value: syntax.parse(text) }), `value ${index}`)}
    />
    <IconButton
      icon={X}
      label="Remove attribute {index + 1}"
      onclick={() => set(extras.toSpliced(index, 1))}
    />
  </div>
{/each}
{#if refusal}<p class="invalid" role="alert">{refusal}</p>{/if}
<div><button class="button outlined" onclick={add}><Icon of={Plus} />New attribute</button></div>

<style>
  .row {
    gap: 4px;
    align-items: flex-start;
    overflow-wrap: anywhere;
  }
  .row > :global(:not(button)) {
    flex: 1 1 0;
  }
</style>
