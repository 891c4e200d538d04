import { ENVELOPE } from '../packet/envelope.ts';
import { fittingMeanings } from '../packet/places.ts';
import { fromXmlTree } from '../read/fromXmlTree.ts';
import { trimEnd, trimSpace, trimStart } from '../read/readValues.ts';
import { anchorOf } from '../vocabulary/definition.ts';
import { definitionOf, definitionOfKind, UNKNOWN } from '../vocabulary/index.ts';
import { FORM_NAMESPACE } from '../vocabulary/namespaces.ts';
import { NIL_GUID } from '../vocabulary/simpleTypes.ts';
import { SUCCESS } from '../vocabulary/statuses.ts';
import { wrappersBetween } from '../vocabulary/wrappers.ts';
import { xmlElement, type XmlElement } from '../xml/tree.ts';
import type { XmlContent } from './unwrap.ts';

/** The outermost envelope element that one of these is a direct part of. */
export function levelOf(content: XmlContent): string {
  const names = new Set(content.map((child) => (typeof child === 'string' ? '' : child.name)));
  const level = ENVELOPE.find((type) => {
    const { fields, children = [] } = definitionOf(type);
    const parts = fields.flatMap((field) => [anchorOf(field), field.alias]);
    return [...parts, ...children.map((rule) => definitionOfKind(rule.kind).type)].some(
      (name) => name && names.has(name),
    );
  });
  return level ?? 'Results';
}

/** Builds the missing envelope around a fragment. The added elements have no namespace yet. */
export function packetAround(content: XmlContent): XmlElement {
  const level = levelOf(content);
  let element = xmlElement('', level, level === 'Results' ? intoResults(content) : content);
  if (level === 'Response') element.attributes.push({ name: 'domain', value: NIL_GUID });

  for (const type of ENVELOPE.slice(0, ENVELOPE.indexOf(level)).reverse()) {
    element =
      type === 'Response'
        ? xmlElement('', type, [element, xmlElement('', 'Status', [SUCCESS])], { domain: NIL_GUID })
        : xmlElement('', type, [element]);
  }
  return element;
}

/** Neighbouring loose blocks share the Content or Form that is made for them. */
function intoResults(content: XmlContent): XmlContent {
  const results = xmlElement('', 'Results');
  const made = new Set<XmlElement>();
  let wrappers: string[] = [];

  for (const child of withParagraphs(content)) {
    if (typeof child !== 'string' && definitionOf(child.name) !== UNKNOWN) {
      wrappers = wrappersFor(child, wrappers);
    }
    let holder = results;
    for (const type of wrappers) {
      const last = holder.children.at(-1);
      const isReusable = typeof last === 'object' && made.has(last) && last.name === type;
      const next = isReusable ? last : xmlElement('', type);
      if (!isReusable) holder.children.push(next);
      made.add(next);
      holder = next;
    }
    holder.children.push(child);
  }
  return results.children;
}

/** Each stretch of loose words and styled text becomes one paragraph. */
function withParagraphs(content: XmlContent): XmlElement[] {
  const blocks: XmlElement[] = [];
  let paragraph: XmlElement | undefined;
  for (const child of content) {
    if (typeof child !== 'string' && child.name !== 'Char') {
      blocks.push(child);
      paragraph = undefined;
    } else if (paragraph) {
      paragraph.children.push(child);
    } else if (typeof child !== 'string' || trimSpace(child) !== '') {
      paragraph = { ...xmlElement('', 'P', [child]), mixed: true };
      blocks.push(paragraph);
    }
  }
  return blocks.map((block) => (block.mixed ? withTrimmedEnds(block) : block));
}

function withTrimmedEnds(paragraph: XmlElement): XmlElement {
  const last = paragraph.children.length - 1;
  const children = paragraph.children.map((child, index) => {
    if (typeof child !== 'string') return child;
    const started = index === 0 ? trimStart(child) : child;
    return index === last ? trimEnd(started) : started;
  });
  return { ...paragraph, children };
}

function wrappersFor(element: XmlElement, previous: string[]): string[] {
  const isAmongControls = element.namespace === '' && previous[0] === 'Form';
  const isInForm = element.namespace === FORM_NAMESPACE || isAmongControls;
  if (isInForm && definitionOf(element.name).sharedWithForm) return ['Form'];
  const [meaning = UNKNOWN] = fittingMeanings(fromXmlTree(element));
  const kinds = wrappersBetween('Results', meaning.kind) ?? [];
  return kinds.map((kind) => definitionOfKind(kind).type);
}
