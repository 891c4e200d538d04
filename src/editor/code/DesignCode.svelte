<script lang="ts">
  import { isStatic } from '../../design/model/references.ts';
  import { analysis } from '../../workspace/open/analysis.svelte.ts';
  import { editor } from '../../workspace/open/openDesign.svelte.ts';
  import { view } from '../app/view.svelte.ts';
  import { autosave } from '../../workspace/storage/autosave.svelte.ts';
  import CodeView from './CodeView.svelte';
  import XmlEditor from './XmlEditor.svelte';

  const { code, errorCount } = $derived(analysis);

  const whyReadOnly = $derived.by(() => {
    if (view.isSoap) return 'Read-only in its SOAP reply.';
    if (code?.request.resultPath) return 'Read-only while it shows only the selection.';
    if (!editor.screen.rows && isStatic(editor.screen.packet)) return undefined;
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
    <button class="button outlined" onclick={() => (view.codeTab = 'problems')}>Show</button>
  </p>
{/if}
{#if view.isSelectionOnly && !analysis.selectedResult}
  <p class="notice">No Content, Form or Document is selected, so this is the whole packet.</p>
{/if}
{#if code?.request.language === 'typescript'}
  <CodeView text={code.text} language="typescript" label="TypeScript" />
{:else if code && code.request.screen === editor.screenIndex}
  {#if whyReadOnly}<p class="notice">{whyReadOnly}</p>{/if}
  {#key `${autosave.id} ${editor.screenIndex} ${!whyReadOnly}`}
    <XmlEditor {code} isReadOnly={!!whyReadOnly} />
  {/key}
{/if}
