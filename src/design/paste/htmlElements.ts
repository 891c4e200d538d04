// What an HTML element means for the text in it.
import type { DefaultTreeAdapterTypes } from 'parse5';
import { STYLE_NAMES, type StyleName } from '../text/richText.ts';

export type HtmlElement = DefaultTreeAdapterTypes.Element;
export type HtmlNode = DefaultTreeAdapterTypes.ChildNode;

const UNSEEN = new Set('head title style script template noscript iframe noembed xml'.split(' '));
const BLOCKS = new Set(
  `address article aside blockquote caption center dd details div dl dt fieldset figcaption figure
  footer form header li main nav ol option p pre section summary table td th tr ul`.split(/\s+/),
);

/** The tags that set each style, and the CSS property that sets it or takes it away. */
const SPELLINGS: Partial<Record<StyleName, { tags: string[]; property: RegExp; value: RegExp }>> = {
  bold: { tags: ['b', 'strong', 'th', 'dt'], property: /^font-weight$/, value: /bold|[6-9]00/ },
  italic: { tags: ['i', 'em', 'cite'], property: /^font-style$/, value: /italic|oblique/ },
  underline: { tags: ['u', 'ins'], property: /^text-decoration(-line)?$/, value: /underline/ },
  smallCaps: { tags: [], property: /^font-variant(-caps)?$/, value: /small-caps/ },
  superscript: { tags: ['sup'], property: /^vertical-align$/, value: /super/ },
  subscript: { tags: ['sub'], property: /^vertical-align$/, value: /sub/ },
};

export function isElement(node: HtmlNode): node is HtmlElement {
  return 'tagName' in node;
}

export function childElements(parent: HtmlElement, ...tags: string[]): HtmlElement[] {
  return parent.childNodes.filter(isElement).filter(({ tagName }) => tags.includes(tagName));
}

export function attributeOf({ attrs }: HtmlElement, name: string): string | undefined {
  return attrs.find((attribute) => attribute.name === name)?.value;
}

export function cssOf(element: HtmlElement, property: RegExp): string | undefined {
  const declarations = (attributeOf(element, 'style') ?? '').toLowerCase().split(';');
  const pairs = declarations.map((declaration) => declaration.split(':'));
  return pairs.findLast(([name = '']) => property.test(name.trim()))?.[1]?.trim();
}

export function isUnseen(element: HtmlElement): boolean {
  return UNSEEN.has(element.tagName) || cssOf(element, /^display$/) === 'none';
}

export function isBlock({ tagName }: HtmlElement): boolean {
  return BLOCKS.has(tagName);
}

/** CSS overrules the tag: Google Docs wraps everything in a `b` that is not bold. */
export function stylesInside(element: HtmlElement, around: readonly string[]): string[] {
  return STYLE_NAMES.filter((name) => {
    const spelling = SPELLINGS[name];
    if (!spelling) return false;
    const given = cssOf(element, spelling.property);
    if (given && given !== 'inherit') return spelling.value.test(given);
    return around.includes(name) || spelling.tags.includes(element.tagName);
  });
}

export function holdsAny(element: HtmlElement, tags: RegExp): boolean {
  const children = element.childNodes.filter(isElement);
  return children.some((child) => tags.test(child.tagName) || holdsAny(child, tags));
}
