<script lang="ts">
  import { history, redo, undo } from '@codemirror/commands';
  import { EditorState, type Extension } from '@codemirror/state';
  import { Decoration, EditorView, keymap, type ViewUpdate } from '@codemirror/view';
  import { untrack } from 'svelte';
  import { screenAt } from '../../design/model/design.ts';
  import type { ShownCode } from '../../workspace/open/analysis.svelte.ts';
  import { XmlDrafts } from '../../workspace/open/xmlDraft.svelte.ts';
  import {
    brokenLine,
    chosenMark,
    createCodeView,
    fromDesign,
    setMarks,
    showText,
  } from './codeMirror.ts';
  import { keyAt, keyedSpans } from './spanLookup.ts';
  import { getOpenDesign } from '../app/context.ts';

  const { code, isReadOnly }: { code: ShownCode; isReadOnly: boolean } = $props();
  const current = getOpenDesign();

  const draft = current.feature(XmlDrafts).for(current.screen);
  let codeView = $state.raw<EditorView>();
  let hasFocus = $state(false);
  let revealedKeys: readonly number[] | undefined;

  const written = $derived(screenAt(code.design, code.request.screen).packet);
  const spans = $derived.by(() => {
    if (draft.text === undefined || isReadOnly)
      return code.spans ? keyedSpans(written, code.spans) : [];
    return draft.applied ? keyedSpans(draft.applied.packet, draft.applied.spans) : [];
  });

  function onUpdate(update: ViewUpdate): void {
    if (update.focusChanged) hasFocus = update.view.hasFocus;
    if (update.transactions.some((transaction) => transaction.annotation(fromDesign))) return;
    const { doc, selection } = update.state;
    if (update.docChanged)
      return draft.type(doc.toString(), written, doc.lineAt(selection.main.head).number);
    const key = update.selectionSet ? keyAt(spans, selection.main.head) : undefined;
    if (key !== undefined) current.select([key]);
  }

  /** Text that is not applied is not in the design's history, so it has its own. */
  function ownUndo(): Extension {
    const whileUnapplied =
      (command: typeof undo) =>
      (target: EditorView): boolean => {
        return draft.text !== undefined && !draft.applied && (command(target) || true);
      };
    const keys = [
      { key: 'Mod-z', run: whileUnapplied(undo), shift: whileUnapplied(redo) },
      { key: 'Mod-y', run: whileUnapplied(redo) },
    ];
    return [history(), keymap.of(keys)];
  }

  function attach(host: HTMLElement): () => void {
    return untrack(() => {
      const extensions = [
        EditorState.readOnly.of(isReadOnly),
        EditorView.updateListener.of(onUpdate),
        EditorView.lineWrapping,
        ownUndo(),
      ];
      const created = createCodeView(host, 'xml', 'XML', extensions);
      codeView = created;
      return () => {
        draft.keep();
        created.destroy();
      };
    });
  }

  // Applied text keeps its own layout until the typist leaves, or the design moves on.
  $effect(() => {
    const { packet } = current.screen;
    const isOvertaken = draft.applied && (draft.applied.packet !== packet || !hasFocus);
    if (isOvertaken && written === packet) draft.discard();
  });

  $effect(() => {
    const text = isReadOnly ? code.text : (draft.text ?? code.text);
    untrack(() => codeView && showText(codeView, text));
    void codeView;
  });

  $effect(() => {
    if (!codeView) return;
    const { doc } = codeView.state;
    const keys = new Set(current.keys);
    const chosen = spans.filter(
      ({ key, to }) => key !== undefined && keys.has(key) && to <= doc.length,
    );
    const marks = chosen.map(({ from, to }) => chosenMark.range(from, to));
    if (draft.fault)
      marks.push(brokenLine.range(doc.line(Math.min(draft.fault.position.line, doc.lines)).from));

    const [first] = chosen;
    const isNew = first && current.keys !== revealedKeys && !codeView.hasFocus;
    if (first) revealedKeys = current.keys;
    const scroll = isNew
      ? [EditorView.scrollIntoView(first.from, { y: 'start', yMargin: 36 })]
      : [];
    codeView.dispatch({ effects: [setMarks.of(Decoration.set(marks, true)), ...scroll] });
  });
</script>

<div class="scroll" {@attach attach}></div>
{#if draft.fault}
  {@const { position, reason } = draft.fault}
  <p class="notice warn" role="alert">
    <span class="grow">
      Line {position.line}, column {position.column}: {reason} The design is unchanged.
    </span>
    <button class="button outlined" onclick={() => draft.discard()}>Discard my edit</button>
  </p>
{:else if draft.isOutdated}
  <p class="notice warn" role="alert">
    <span class="grow">
      The design has changed since you began this edit. Applying it replaces those changes.
    </span>
    <button class="button outlined" onclick={() => draft.applyAnyway()}>Apply it</button>
    <button class="button outlined" onclick={() => draft.discard()}>Discard my edit</button>
  </p>
{/if}
