import { anchorOf } from '../write/layout.ts';
import { FORM_NAMESPACE } from '../vocabulary/namespaces.ts';
import { trimSpace } from '../read/readValues.ts';
import { NIL_GUID } from '../vocabulary/simpleTypes.ts';
import { SUCCESS } from '../vocabulary/envelope.ts';
import { definitionOf, UNKNOWN } from '../vocabulary/index.ts';
import { wrappersBetween } from '../vocabulary/wrappers.ts';
import { xmlElement, type XmlElement } from '../xml/tree.ts';
import type { XmlContent } from './unwrap.ts';

const ENVELOPE = ['ResponsePacket', 'Response', 'Range', 'Results'];

/** The outermost envelope element that one of these is a direct part of. */
export function levelOf(content: XmlContent): string {
  const names = new Set(content.map((child) => (typeof child === 'string' ? '' : child.name)));
  const level = ENVELOPE.find((type) => {
    const { fields, children = [] } = definitionOf(type);
    const parts = fields.flatMap((field) => [anchorOf(field), field.alias]);
    return [...parts, ...children.map((rule) => rule.type)].some((name) => name && names.has(name));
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
  let holder = results;
  let wrappers: string[] = [];

  for (const child of content) {
    const isText = typeof child === 'string';
    if (isText && trimSpace(child) === '' && !definitionOf(holder.name).mixed) continue;
    if (!isText && definitionOf(child.name) !== UNKNOWN) wrappers = wrappersFor(child, wrappers);
    holder = results;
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

function wrappersFor({ name, namespace }: XmlElement, previous: string[]): string[] {
  const isAmongControls = namespace === '' && previous[0] === 'Form';
  const isFormLink = namespace === FORM_NAMESPACE || isAmongControls;
  if (isFormLink && definitionOf(name).sharedWithForm) return ['Form'];
  return wrappersBetween('Results', name) ?? [];
}
