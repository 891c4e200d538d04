import { defaultKeymap } from '@codemirror/commands';
import { typescriptLanguage } from '@codemirror/lang-javascript';
import { xmlLanguage } from '@codemirror/lang-xml';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import {
  Annotation,
  EditorState,
  StateEffect,
  StateField,
  Transaction,
  type Extension,
} from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers, type DecorationSet } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { difference } from '../../design/text/difference.ts';

export type Language = 'xml' | 'typescript';

const colours = HighlightStyle.define([
  { tag: [tags.tagName, tags.keyword], color: 'var(--accent)' },
  { tag: [tags.attributeName, tags.typeName, tags.character], color: 'var(--warning)' },
  { tag: [tags.attributeValue, tags.string, tags.regexp], color: 'var(--success)' },
  { tag: [tags.comment, tags.processingInstruction, tags.angleBracket], color: 'var(--muted)' },
]);

const theme = EditorView.theme({
  '&': { height: '100%', fontSize: '11.5px', color: 'var(--text)' },
  '&.cm-focused': { outline: 'none', boxShadow: 'inset 0 0 0 1px var(--accent)' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.55', scrollbarWidth: 'thin' },
  '.cm-content': { caretColor: 'var(--text)' },
  '.cm-gutters': {
    border: 'none',
    background: 'var(--panel)',
    color: 'var(--muted)',
    paddingLeft: '6px',
  },
  '.cm-chosen': { background: 'var(--accent-soft)' },
  '.cm-broken': { background: 'var(--warning-soft)', boxShadow: 'inset 3px 0 var(--error)' },
});

export const setMarks = StateEffect.define<DecorationSet>();
export const chosenMark = Decoration.mark({ class: 'cm-chosen' });
export const brokenLine = Decoration.line({ class: 'cm-broken' });

const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (current, { effects, changes }) => {
    return effects.findLast((effect) => effect.is(setMarks))?.value ?? current.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** It lives in a shadow root, where its styles need no exception from the security policy. */
export function createCodeView(
  host: HTMLElement,
  language: Language,
  label: string,
  extra: Extension,
): EditorView {
  const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
  const extensions = [
    extra,
    lineNumbers(),
    keymap.of(defaultKeymap),
    language === 'xml' ? xmlLanguage : typescriptLanguage,
    syntaxHighlighting(colours),
    theme,
    marks,
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
  ];
  return new EditorView({ state: EditorState.create({ extensions }), parent: root, root });
}

/** Marks a change that the user did not type. */
export const fromDesign = Annotation.define<true>();

/** Replaces only what differs, so that the scroll position and the caret stay. */
export function showText(view: EditorView, text: string): void {
  const changes = difference(view.state.doc.toString(), text);
  if (changes.from === changes.to && changes.insert === '') return;
  view.dispatch({
    changes,
    annotations: [fromDesign.of(true), Transaction.addToHistory.of(false)],
  });
}
