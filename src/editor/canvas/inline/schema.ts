import {
  Fragment,
  Schema,
  Slice,
  type MarkSpec,
  type Node,
  type ParseRule,
} from 'prosemirror-model';
import { STYLE_NAMES, type Run } from '../../../design/text/richText.ts';
import { fontFamilyOf } from '../../../pane/fonts.ts';
import { displayText, xmlNameOf, type PacketNode } from '../../../protocol/packet/node.ts';

const when =
  (pattern: RegExp) =>
  (value: string): false | null =>
    pattern.test(value) && null;

/** How web pages and Word write the styles that the pane has. Every other style is dropped. */
const PASTED_AS: Record<string, ParseRule[]> = {
  bold: [
    { tag: 'strong' },
    // Google Docs wraps everything in a b that is not bold.
    { tag: 'b', getAttrs: ({ style }) => style.fontWeight !== 'normal' && null },
    { style: 'font-weight', getAttrs: when(/^(bold|[6-9]00)/) },
  ],
  italic: [{ tag: 'i' }, { tag: 'em' }, { style: 'font-style=italic' }],
  underline: [{ tag: 'u' }, { style: 'text-decoration-line', getAttrs: when(/underline/) }],
  smallCaps: [{ style: 'font-variant-caps=small-caps' }],
  superscript: [{ tag: 'sup' }, { style: 'vertical-align=super' }],
  subscript: [{ tag: 'sub' }, { style: 'vertical-align=sub' }],
};

const styleMarks = STYLE_NAMES.map((name): [string, MarkSpec] => [
  name,
  {
    excludes: name.endsWith('script') ? 'superscript subscript' : name,
    parseDOM: [{ tag: `span[data-style=${name}]` }, ...(PASTED_AS[name] ?? [])],
    toDOM: () => ['span', { class: name, 'data-style': name }, 0],
  },
]);

interface Origin {
  node: PacketNode | null;
  within: PacketNode[];
}

function fontStyleOf({ node, within }: Origin): string | undefined {
  const font = node?.font ?? within.findLast((char) => char.font)?.font;
  const family = fontFamilyOf(displayText(font));
  return family && `font-family: ${family}`;
}

export const richSchema = new Schema({
  nodes: {
    doc: { content: 'paragraph+' },
    paragraph: {
      content: 'inline*',
      parseDOM: [{ tag: 'p, div, li, tr, h1, h2, h3, h4, h5, h6' }],
      toDOM: () => ['p', 0],
    },
    text: { group: 'inline' },
    kept: {
      group: 'inline',
      inline: true,
      atom: true,
      attrs: { node: {}, within: { default: [] } },
      toDOM: ({ attrs }) => [
        'span',
        { class: 'light' },
        `<${xmlNameOf(attrs.node as PacketNode)}>`,
      ],
    },
  },
  marks: {
    ...Object.fromEntries(styleMarks),
    // Remembers the Char elements that text came from, so that their other attributes survive.
    origin: {
      attrs: { node: { default: null }, within: { default: [] } },
      toDOM: ({ attrs }) => ['span', { style: fontStyleOf(attrs as Origin) }, 0],
    },
  },
});

export const plainSchema = new Schema({
  nodes: {
    doc: { content: 'paragraph' },
    paragraph: { content: 'text*', toDOM: () => ['p', 0] },
    text: {},
  },
});

export function documentOf(schema: Schema, runs: Run[]): Node {
  const content = runs.flatMap((run) => {
    if ('kept' in run) return schema.node('kept', { node: run.kept, within: run.within });
    const marks = run.styles.map((style) => schema.mark(style));
    const { origin = null, within = [] } = run;
    if (origin || within.length > 0) marks.push(schema.mark('origin', { node: origin, within }));
    return run.text === '' ? [] : schema.text(run.text, marks);
  });
  return schema.node('doc', null, schema.node('paragraph', null, content));
}

export function runsIn(paragraph: Node): Run[] {
  return paragraph.children.map(({ text, marks, attrs }): Run => {
    if (text === undefined)
      return { kept: attrs.node as PacketNode, within: (attrs as Origin).within };
    const origin = marks.find(({ type }) => type.name === 'origin');
    const styles = marks.filter((mark) => mark !== origin).map(({ type }) => type.name);
    const { node, within } = (origin?.attrs ?? {}) as Partial<Origin>;
    return { text, styles, origin: node ?? undefined, within };
  });
}

/** The pane ignores line breaks, so each becomes a paragraph. Style sheets and cell walls go. */
export function tidyPastedHtml(html: string): string {
  return html
    .replace(/<style[^]*?<\/style>/gi, '')
    .replace(/<\/t[dh]>/gi, ' $&')
    .replace(/<br\b[^>]*>/gi, '</p><p>');
}

export function withoutEmptyParagraphs(slice: Slice): Slice {
  const kept = slice.content.content.filter((node) => node.isInline || node.childCount > 0);
  return kept.length === slice.content.childCount ? slice : Slice.maxOpen(Fragment.from(kept));
}
