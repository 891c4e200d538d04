<script lang="ts">
  import { RefreshCw as Refresh } from 'lucide';
  import { tick } from 'svelte';
  import { controlIdFault } from '../../design/edits/fields.ts';
  import { getOpenDesign } from '../app/context.ts';
  import { isTemplate, isTrue, valueOf } from '../../protocol/packet/node.ts';
  import type { Located } from '../../protocol/packet/walk.ts';
  import { holdsProse } from '../../protocol/read/readValues.ts';
  import type { Field } from '../../protocol/vocabulary/definition.ts';
  import { newGuid } from '../../protocol/vocabulary/simpleTypes.ts';
  import { syntaxFor } from '../../workspace/actions/fieldSyntax.ts';
  import { setFlag, typedText, typeInto } from '../../workspace/actions/fields.ts';
  import { choiceOptions } from './choiceOptions.ts';
  import FieldBox from '../fields/FieldBox.svelte';
  import OffersFields from '../fields/OffersFields.svelte';
  import Choice from '../widgets/Choice.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import NameInput from '../widgets/NameInput.svelte';
  import FieldPicker from './FieldPicker.svelte';

  const { at, field }: { at: Located; field: Field } = $props();
  const current = getOpenDesign();
  const id = $props.id();

  const UNCONFIRMED_HELP = 'No source says how the pane shows this.';
  const isUnconfirmed = $derived(!!field.drawing);

  let box = $state<ReturnType<typeof FieldBox>>();
  let isBinding = $state(false);
  const value = $derived(valueOf(at.node, field.name));
  const text = $derived(typedText(current, at.node, field.name));
  // A value that the simple control cannot show, such as a field, gets a text box.
  const isFlag = $derived(
    field.kind === 'boolean' && !isBinding && typeof (value ?? true) === 'boolean',
  );
  const choices = $derived(
    isBinding || isTemplate(value) ? undefined : choiceOptions(field, current.design.target, text),
  );

  function type(typed: string): void {
    isBinding = true;
    typeInto(current, at, field.name, typed);
  }

  /** A change that is not typing is an undo step of its own. */
  function set(typed: string): void {
    current.endTyping();
    typeInto(current, at, field.name, typed);
    current.endTyping();
  }

  function insert(reference: string): void {
    if (box) box.insert(reference);
    else set(reference);
  }

  /** A field that is still being typed is neither an id nor a fault. */
  function idFault(typed: string): string | undefined {
    return typed.includes('{{') ? undefined : controlIdFault(current.screen.packet, at.node, typed);
  }

  function typeId(typed: string): void {
    if (!typed.includes('{{')) typeInto(current, at, field.name, typed);
    else if (isTemplate(syntaxFor(current, at.node).parse(typed))) void bindId(typed);
  }

  /** An id with a field in it gets another box, and typing goes on there. */
  async function bindId(typed: string): Promise<void> {
    set(typed);
    await tick();
    box?.focus();
  }

  /** The pane ignores line breaks, except in data for Insert and Copy. */
  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && !event.isComposing && !field.multiline) event.preventDefault();
  }
</script>

<div class="labelled field">
  <div class="row head">
    {#if isFlag}
      <input
        {id}
        type="checkbox"
        checked={value === undefined ? field.default === true : isTrue(value)}
        onchange={({ currentTarget }) => setFlag(current, at, field, currentTarget.checked)}
      />
    {/if}
    {#if choices}
      <span class="muted" aria-hidden="true">{field.label}</span>
    {:else}
      <label for={id} class:muted={!isFlag}>{field.label}</label>
    {/if}
    {#if isUnconfirmed}<span class="hint" title={UNCONFIRMED_HELP} aria-hidden="true">†</span>{/if}
    <span class="grow"></span>
  </div>

  {#if choices}
    <Choice label={field.label} quiet value={text} options={choices} onchoose={set} />
  {:else if field.kind === 'controlId' && !isBinding && !isTemplate(value)}
    <OffersFields {at} onpick={bindId}>
      <NameInput {id} label={field.label} value={text} faultOf={idFault} onrename={typeId} />
    </OffersFields>
  {:else if holdsProse(field)}
    <FieldBox {id} {at} wraps dir="auto" value={text} bind:this={box} ontype={type} {onkeydown} />
  {:else if !isFlag}
    <div class="row">
      <FieldBox
        {id}
        {at}
        spellcheck="false"
        placeholder={field.default === undefined ? undefined : `${field.default} (default)`}
        value={text}
        bind:this={box}
        ontype={type}
      />
      {#if field.kind === 'guid'}<IconButton
          icon={Refresh}
          label="Generate a new GUID"
          onclick={() => set(newGuid())}
        />{/if}
    </div>
  {/if}
  {#if field.kind !== 'guid'}<FieldPicker {at} onpick={insert} />{/if}
  {#if field.help}<p class="hint">{field.help}</p>{/if}
</div>

<style>
  .field {
    position: relative;
    flex: none;
  }
  .head {
    min-height: 18px;
    padding-right: 24px;
  }
  .field:not(:hover, :focus-within) :global(.picker) {
    opacity: 0;
  }
</style>
