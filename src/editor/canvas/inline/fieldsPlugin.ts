import type { Node } from 'prosemirror-model';
import { Plugin } from 'prosemirror-state';
import { Decoration, DecorationSet, type EditorView } from 'prosemirror-view';
import { begunField } from '../../../design/text/begunField.ts';
import type { OpenDesign } from '../../../workspace/open/openDesign.svelte.ts';
import { chipsIn } from '../../fields/chips.ts';
import { FieldCompletion } from '../../fields/completion.svelte.ts';

/** Paints the fields in the selected element's text as chips, and opens their list after `{{`. */
export function fieldsPlugin(current: OpenDesign): Plugin {
  const completion = new FieldCompletion(current);

  function offerFields(view: EditorView): void {
    const { $head: caret, empty } = view.state.selection;
    const at = current.single;
    const begun = empty && begunField(textOfLine(caret.parent), caret.parentOffset);
    if (!at || !begun) return completion.close();
    const [from, to] = [caret.start() + begun.from, caret.start() + begun.to];
    completion.open({
      at,
      typed: begun.typed,
      owner: view.dom,
      anchor: () => view.coordsAtPos(from),
      onpick: (field) => view.dispatch(view.state.tr.insertText(field, from, to)),
    });
  }

  return new Plugin({
    props: {
      attributes: { 'aria-autocomplete': 'list' },
      decorations: ({ doc }) => DecorationSet.create(doc, chipDecorations(current, doc)),
      handleKeyDown: (_, event) => completion.takeKey(event),
      handleDOMEvents: { blur: () => completion.close() },
    },
    view: () => ({
      update(view, before) {
        if (view.state.doc !== before.doc) offerFields(view);
        else if (!view.state.selection.eq(before.selection)) completion.close();
      },
      destroy: () => completion.close(),
    }),
  });
}

/** One character stands for each kept element, so that offsets are positions. */
function textOfLine(paragraph: Node): string {
  return paragraph.textBetween(0, paragraph.content.size, undefined, '\n');
}

function chipDecorations(current: OpenDesign, doc: Node): Decoration[] {
  // A second paragraph becomes an element of its own at once.
  if (!current.single || !doc.firstChild) return [];
  const chips = chipsIn(current, current.single, textOfLine(doc.firstChild));
  return chips.map(({ from, to, isUnknown, title }) => {
    const classes = isUnknown ? 'field-chip unknown' : 'field-chip';
    return Decoration.inline(from + 1, to + 1, { class: classes, title });
  });
}
