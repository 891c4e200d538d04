<script lang="ts">
  import { untrack } from 'svelte';
  import { canLead } from '../../design/answer/links.ts';
  import { conditionOf } from '../../design/edits/choices.ts';
  import { imageFieldOf } from '../../design/model/images.ts';
  import { STYLE_NAMES } from '../../design/text/richText.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import { iconOf } from '../widgets/elementIcons.ts';
  import { isTemplate, valueOf, xmlNameOf } from '../../protocol/packet/node.ts';
  import { definitionAt } from '../../protocol/packet/places.ts';
  import type { Located } from '../../protocol/packet/walk.ts';
  import { innerText } from '../../protocol/vocabulary/declare.ts';
  import { isOwnText, type Field } from '../../protocol/vocabulary/definition.ts';
  import HelpLink from '../widgets/HelpLink.svelte';
  import Icon from '../widgets/Icon.svelte';
  import DataBinding from './DataBinding.svelte';
  import Destination from './Destination.svelte';
  import ElementProblems from '../problems/ElementProblems.svelte';
  import ElementTools from './ElementTools.svelte';
  import ExtraAttributes from './ExtraAttributes.svelte';
  import FieldEditor from './FieldEditor.svelte';
  import ImageChooser from './ImageChooser.svelte';
  import ListEditor from './ListEditor.svelte';
  import OwnXml from './OwnXml.svelte';
  import Parts from './Parts.svelte';
  import StyleButtons from './StyleButtons.svelte';

  const { at }: { at: Located } = $props();
  const { panels } = getApp();
  const current = getOpenDesign();
  const RUNNING_TEXT: Field = { ...innerText(), name: 'children' };

  let isUnfolded = $state(untrack(() => !!at.node.attributes));
  const definition = $derived(definitionAt(at));
  const icon = $derived(iconOf(definition.type));
  const isPagedByRows = $derived(definition.type === 'Range' && !!current.screen.rows);
  const hasRunningText = $derived(
    definition.type === 'P' || (definition.mixed && !!at.node.children),
  );
  const hasStyles = $derived(definition.type === 'P' || definition.type === 'Char');
  const fields = $derived(definition.fields.filter(isOffered));
  const advanced = $derived(fields.filter((field) => field.advanced));
  const advancedInUse = $derived(advanced.filter(isSet).length + (at.node.attributes?.length ?? 0));

  function isSet({ name }: Field): boolean {
    return valueOf(at.node, name) !== undefined;
  }

  function isOffered(field: Field): boolean {
    if (isPagedByRows && !field.advanced) return false;
    if (hasRunningText && isOwnText(field)) return false;
    if (conditionOf(valueOf(at.node, field.name))) return false;
    // A flag that holds a field needs a box of its own.
    const isButton = hasStyles && STYLE_NAMES.some((name) => name === field.name);
    if (isButton && !isTemplate(valueOf(at.node, field.name))) return false;
    return !field.target || field.target === current.design.target || isSet(field);
  }
</script>

<div class="group">
  <div class="row with-help">
    <Icon of={icon} />
    <h2 class="title">{definition.label}</h2>
    <code class="muted clip grow">&lt;{xmlNameOf(at.node)}&gt;</code>
    <HelpLink on={definition} />
  </div>
  <p class="muted">{definition.help}</p>
  {#if at.path.length > 0}<ElementTools />{/if}
</div>

<ElementProblems {at} />

<div class="group">
  {#if hasRunningText}
    <FieldEditor {at} field={RUNNING_TEXT} />
  {:else if imageFieldOf(at.node)}
    <ImageChooser {at} />
  {:else if isPagedByRows}
    <p class="muted">The paging numbers follow the screen's rows.</p>
  {/if}{#each fields.filter((field) => !field.advanced) as field (field)}
    <FieldEditor {at} {field} />
  {/each}{#if hasStyles}<StyleButtons {at} />{/if}{#if definition.type === 'P'}
    <button class="button outlined" onclick={() => panels.shown.preview?.editText()}>
      Style words in the preview
    </button>
  {/if}{#if canLead(at)}<Destination {at} />{/if}
</div>

{#if definition.list}
  <ListEditor {at} list={definition.list} />
{:else if definition.opaque}
  <OwnXml {at} />
{:else if definition.children}
  <Parts {at} {definition} />
{/if}
{#if definition.group !== 'Envelope' || at.node.type === 'Unknown'}<DataBinding {at} />{/if}

<details class="group" bind:open={isUnfolded}>
  <summary>
    Advanced {#if advancedInUse > 0}<span class="badge">{advancedInUse} in use</span>{/if}
  </summary>
  <div class="stack">
    {#each advanced as field (field)}<FieldEditor {at} {field} />{/each}
    <ExtraAttributes {at} />
  </div>
</details>
{#if fields.some((field) => field.drawing && (isUnfolded || !field.advanced))}
  <p class="hint footnote">
    † The schema has this name, but what the pane does with it is unconfirmed.
  </p>
{/if}

<style>
  .footnote {
    padding: 12px;
  }
</style>
