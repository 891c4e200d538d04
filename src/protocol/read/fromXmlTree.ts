import { AT_END, makeNode, type Child, type PacketNode } from '../packet/node.ts';
import { ROOT_SCOPE, scopeOf, type NamespaceScope } from '../packet/places.ts';
import {
  anchorOf,
  isOwnText,
  type ChildRule,
  type ElementDefinition,
  type Field,
} from '../vocabulary/definition.ts';
import { childRule, definitionIn, fieldsOf, UNKNOWN } from '../vocabulary/index.ts';
import { isProtocolNamespace } from '../vocabulary/namespaces.ts';
import { childElements, type XmlElement, type XmlSource } from '../xml/tree.ts';
import { FieldReader } from './readFields.ts';
import { trimSpace, withoutLayout } from './readValues.ts';
import type { Repair } from './repair.ts';

/** What reading learns besides the nodes. */
export interface ReadLog {
  repairs: Repair[];
  sources: Map<PacketNode, XmlSource>;
}

export function newReadLog(): ReadLog {
  return { repairs: [], sources: new Map() };
}

/** Turns XML into a node. Whatever the vocabulary lacks is kept, so this never fails. */
export function fromXmlTree(
  element: XmlElement,
  log: ReadLog = newReadLog(),
  parentScope: NamespaceScope = ROOT_SCOPE,
): PacketNode {
  return readNode(element, recognise(element, UNKNOWN), parentScope, log);
}

function recognise(element: XmlElement, parent: ElementDefinition): ElementDefinition {
  return isProtocolNamespace(element.namespace) ? definitionIn(parent, element.name) : UNKNOWN;
}

function readNode(
  element: XmlElement,
  definition: ElementDefinition,
  parentScope: NamespaceScope,
  log: ReadLog,
  before?: string,
): PacketNode {
  const expected = scopeOf({ type: definition.type }, parentScope);
  const scope = { ...expected, actual: element.namespace };
  const reader = new FieldReader(fieldsOf(definition.type), log.repairs);
  reader.readAttributes(element);
  const children = reader.readOwnText(element)
    ? []
    : readChildren(element, definition, reader, scope, log);

  const node = makeNode(definition.type, {
    ...(definition === UNKNOWN && { name: element.name }),
    ...reader.values,
    ...(expected.actual !== element.namespace && { namespace: element.namespace }),
    ...(reader.extras.length > 0 && { attributes: reader.extras }),
    ...(before && { before }),
    ...(children.length > 0 && { children }),
  });
  if (element.source) log.sources.set(node, element.source);
  return node;
}

function readChildren(
  element: XmlElement,
  definition: ElementDefinition,
  reader: FieldReader,
  scope: NamespaceScope,
  log: ReadLog,
): Child[] {
  const content = contentOf(element, definition);
  const fieldsAt = new Map<number, Field>();
  content.forEach((child, index) => {
    if (typeof child === 'string' || child.namespace !== element.namespace) return;
    const field = reader.readElement(child);
    if (field) fieldsAt.set(index, field);
  });
  reportDisorder(content, fieldsAt, definition, log);
  if (content.length === 0 && element.children.length > 0 && isAlwaysEmpty(definition)) {
    const message = `Removed white space inside ${element.name}, which the schema wants empty.`;
    log.repairs.push({ rule: 'padding', severity: 'warning', message, position: element.source });
  }

  return content.flatMap((child, index): Child[] => {
    if (typeof child === 'string') return [child];
    if (fieldsAt.has(index)) return [];
    const meaning = definition.opaque ? UNKNOWN : recognise(child, definition);
    const before = meaning === UNKNOWN ? anchorAt(index, fieldsAt) : undefined;
    return [readNode(child, meaning, scope, log, before)];
  });
}

function isAlwaysEmpty({ fields, children, opaque }: ElementDefinition): boolean {
  return !children && !opaque && fields.every((field) => field.attribute && !field.element);
}

/** Running text keeps its spaces; between blocks they are layout. */
function contentOf(element: XmlElement, definition: ElementDefinition): (XmlElement | string)[] {
  const hasOwnText = definition.fields.some(isOwnText);
  if (definition.mixed || hasOwnText) return withoutLayout(element);
  if (definition.opaque) {
    const isLayout = (child: XmlElement | string): boolean => {
      return typeof child !== 'string' || (trimSpace(child) === '' && child.includes('\n'));
    };
    const elements = childElements(element);
    const isLaidOut =
      elements.length > 0 && !element.source?.keepsSpace && element.children.every(isLayout);
    return isLaidOut ? elements : element.children;
  }
  return element.children
    .map((child) => (typeof child === 'string' ? trimSpace(child) : child))
    .filter((child) => child !== '');
}

/** Where an unknown element stands among the field elements, if not with the other children. */
function anchorAt(index: number, fieldsAt: Map<number, Field>): string | undefined {
  let previous: Field | undefined;
  for (const [fieldIndex, field] of fieldsAt) {
    if (fieldIndex > index) {
      return !field.trailing || previous?.trailing ? anchorOf(field) : undefined;
    }
    previous = field;
  }
  return previous?.trailing ? AT_END : undefined;
}

function reportDisorder(
  content: (XmlElement | string)[],
  fieldsAt: Map<number, Field>,
  definition: ElementDefinition,
  log: ReadLog,
): void {
  if (fieldsAt.size === 0) return;
  const { fields, type } = definition;
  const firstTrailing = fields.findIndex((field) => field.trailing);
  // Children stand between two fields, so they rank half a step before the later one.
  const rankOfChild = ({ before }: ChildRule): number => {
    if (before) return fields.findIndex((field) => anchorOf(field) === before) - 0.5;
    return (firstTrailing < 0 ? fields.length : firstTrailing) - 0.5;
  };
  let latest = { rank: -1, name: '' };
  for (const [index, child] of content.entries()) {
    if (typeof child === 'string') continue;
    const field = fieldsAt.get(index);
    const rule = childRule(definition, child.name);
    const rank = field ? fields.indexOf(field) : rule && rankOfChild(rule);
    if (rank === undefined) continue;
    if (rank >= latest.rank) {
      latest = { rank, name: child.name };
      continue;
    }
    log.repairs.push({
      rule: 'field-order',
      severity: 'warning',
      message: `In ${type}, ${child.name} belongs before ${latest.name}. The pane may ignore it there; exports use schema order.`,
      position: child.source,
    });
    return;
  }
}
