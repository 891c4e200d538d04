<script lang="ts">
  import { isStatic } from '../../design/model/references.ts';
  import { resultAround } from '../../protocol/packet/envelope.ts';
  import { getApp, getOpenDesign } from '../app/context.ts';
  import CodeView from './CodeView.svelte';
  import XmlEditor from './XmlEditor.svelte';

  const { view } = getApp();
  const current = getOpenDesign();
  const { analysis } = current;

  const { code, errorCount } = $derived(analysis);

  const whyReadOnly = $derived.by(() => {
    if (view.isSoap) return 'Read-only in its SOAP reply.';
    if (code?.request.resultPath) return 'Read-only while it shows only the selection.';
    if (!current.screen.rows && isStatic(current.screen.packet)) return undefined;
    return 'Read-only: this XML is filled from data, and editing it would destroy the fields and repeats.';
  });
</script>

{#if errorCount > 0}
  <p class="notice warn">
    <span class="grow">
      The design has {errorCount}
      {errorCount === 1 ? 'error' : 'errors'}. You can still export it, but the pane may show
      nothing.
    </span>
    <button class="button outlined" onclick={() => view.showCode('problems')}>Show</button>
  </p>
{/if}
{#if view.isSelectionOnly && !resultAround(current.selected[0])}
  <p class="notice">No Content, Form or Document is selected, so this is the whole packet.</p>
{/if}
{#if code?.request.language === 'typescript'}
  <CodeView text={code.text} language="typescript" label="TypeScript" />
{:else if code && code.request.screen === current.screenIndex}
  {#if whyReadOnly}<p class="notice">{whyReadOnly}</p>{/if}
  {#key `${current.screen.id} ${!whyReadOnly}`}
    <XmlEditor {code} isReadOnly={!!whyReadOnly} />
  {/key}
{/if}
