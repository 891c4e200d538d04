<script lang="ts">
  import { X } from 'lucide';
  import { isUsableNamespace } from '../../protocol/packet/extraAttributes.ts';
  import { keyOf } from '../../protocol/packet/identity.ts';
  import { elementsOf, xmlNameOf, type NodeChanges } from '../../protocol/packet/node.ts';
  import { removeAt, withFields } from '../../protocol/packet/tree.ts';
  import type { Located } from '../../protocol/packet/walk.ts';
  import { innerText } from '../../protocol/vocabulary/declare.ts';
  import type { Field } from '../../protocol/vocabulary/definition.ts';
  import { isNcName } from '../../protocol/vocabulary/simpleTypes.ts';
  import IconButton from '../widgets/IconButton.svelte';
  import NameInput from '../widgets/NameInput.svelte';
  import FieldEditor from './FieldEditor.svelte';
  import { getOpenDesign } from '../app/context.ts';

  /** An entry is a child of the selection; otherwise the element is selected itself. */
  const {
    at,
    label,
    isEntry = false,
  }: { at: Located; label: string; isEntry?: boolean } = $props();
  const current = getOpenDesign();

  const text: Field = $derived({
    ...innerText({ multiline: true }),
    name: 'children',
    label: `${label} text`,
  });
  const innerCount = $derived(elementsOf(at.node).length);

  function set(changes: NodeChanges, box: string): void {
    const typingIn = `${keyOf(at.node)} ${box}`;
    current.editNode('Edit element', at, (node) => withFields(node, changes), { typingIn });
  }
</script>

<div class="stack" class:entry={isEntry}>
  <div class="row">
    <NameInput
      label="{label} name"
      value={xmlNameOf(at.node)}
      faultOf={(name) =>
        isNcName(name) ? undefined : 'A name starts with a letter and has no spaces.'}
      onrename={(name) => set({ name }, 'name')}
    />
    {#if isEntry}
      <IconButton
        icon={X}
        label="Remove {label.toLowerCase()}"
        onclick={() => current.editPacket('Delete', removeAt(current.screen.packet, at.path))}
      />
    {/if}
  </div>
  {#if !isEntry}
    <span class="muted" aria-hidden="true">Namespace, if not its parent's</span>
    <NameInput
      label="Namespace"
      value={at.node.namespace ?? ''}
      faultOf={(namespace) =>
        isUsableNamespace(namespace) ? undefined : 'XML cannot use this namespace.'}
      onrename={(namespace) => set({ namespace: namespace || undefined }, 'namespace')}
    />
  {/if}
  {#if innerCount === 0}
    <FieldEditor {at} field={text} />
  {:else if isEntry}
    <button class="button outlined" onclick={() => current.select([keyOf(at.node)])}>
      Edit the {innerCount === 1 ? 'element' : `${innerCount} elements`} inside it
    </button>
  {/if}
</div>

<style>
  .stack {
    gap: 6px;
  }
  .row {
    gap: 2px;
    align-items: flex-start;
  }
  .entry {
    padding: 8px;
    border-radius: 8px;
    background: var(--well);
  }
</style>
