<script lang="ts">
  import { isLink } from '../../design/answer/links.ts';
  import { innerText, type Field } from '../../protocol/vocabulary/definition.ts';
  import { childRule, definitionOf, xmlNameOf } from '../../protocol/vocabulary/index.ts';
  import type { Located } from '../../protocol/packet/walk.ts';
  import { editInPlace } from '../inline/start.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { iconOf } from '../widgets/elementIcons.ts';
  import Icon from '../widgets/Icon.svelte';
  import DataBinding from './DataBinding.svelte';
  import Destination from './Destination.svelte';
  import ElementProblems from './ElementProblems.svelte';
  import ElementTools from './ElementTools.svelte';
  import ExtraAttributes from './ExtraAttributes.svelte';
  import FieldEditor from './FieldEditor.svelte';
  import ListEditor from './ListEditor.svelte';
  import EvidenceMark from './EvidenceMark.svelte';

  const { at }: { at: Located } = $props();
  const RUNNING_TEXT = innerText({ name: 'children' });

  const definition = $derived(definitionOf(at.node.type));
  const icon = $derived(iconOf(definition.type));
  const placeEvidence = $derived(childRule(at.ancestors, definition.type)?.evidence);
  const isPagedByRows = $derived(definition.type === 'Range' && !!editor.screen.rows);
  const fields = $derived(definition.fields.filter(isOffered));
  const advanced = $derived(fields.filter((field) => field.advanced));

  function isOffered({ name, target, advanced: isAdvanced }: Field): boolean {
    if (isPagedByRows && !isAdvanced) return false;
    return !target || target === editor.design.target || name in at.node;
  }
</script>

<div class="group">
  <div class="row">
    <Icon of={icon} />
    <h2 class="title">{definition.label}</h2>
    <code class="muted clip grow">&lt;{xmlNameOf(at.node)}&gt;</code>
  </div>
  <p class="muted">{definition.help}</p>
  {#if placeEvidence === 'unconfirmed'}
    <p class="row hint">
      <EvidenceMark evidence={placeEvidence} /> in a {at.ancestors.at(-1)?.type}
    </p>
  {/if}
  {#if at.path.length > 0}<ElementTools />{/if}
</div>

<div class="group">
  {#if definition.mixed}
    <FieldEditor {at} field={RUNNING_TEXT} />
    <button class="button outlined" onclick={() => editInPlace()}>
      Style words in the preview
    </button>
  {:else if isPagedByRows}
    <p class="muted">The paging numbers follow the screen's rows.</p>
  {/if}{#each fields.filter((field) => !field.advanced) as field (field)}
    <FieldEditor {at} {field} />
  {/each}{#if isLink(at.node)}<Destination link={at.node} />{/if}
</div>

{#if definition.list}<ListEditor {at} list={definition.list} />{/if}
<ElementProblems {at} />
{#if definition.group !== 'Envelope'}<DataBinding {at} />{/if}

<details class="group" open={!!at.node.attributes}>
  <summary>Advanced</summary>
  <div class="stack">
    {#each advanced as field (field)}<FieldEditor {at} {field} />{/each}
    <ExtraAttributes {at} />
  </div>
</details>
