<script lang="ts">
  import { EditorState } from '@codemirror/state';
  import type { EditorView } from '@codemirror/view';
  import { createCodeView, showText, type Language } from './codeMirror.ts';

  const { text, language, label }: { text: string; language: Language; label: string } = $props();
  let codeView = $state.raw<EditorView>();

  function attach(host: HTMLElement): () => void {
    const created = createCodeView(host, language, label, EditorState.readOnly.of(true));
    codeView = created;
    return () => created.destroy();
  }

  $effect(() => {
    if (codeView) showText(codeView, text);
  });
</script>

<div class="scroll" {@attach attach}></div>
