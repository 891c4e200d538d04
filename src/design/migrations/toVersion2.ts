// Version 2 adds ids, corrects two guessed names, and knows the whole of Office's schemas.
import {
  AT_END,
  childrenOf,
  elementsOf,
  isNode,
  isTemplate,
  makeNode,
  valueOf,
  type Child,
  type ElementType,
  type FieldName,
  type PacketNode,
  type Value,
} from '../../protocol/packet/node.ts';
import { withChildren, withExtras, withFields } from '../../protocol/packet/tree.ts';
import { adoptAttributes, adoptChildren } from '../../protocol/read/adopt.ts';
import { definitionOf, UNKNOWN } from '../../protocol/vocabulary/index.ts';
import { idOfText } from '../model/ids.ts';
import { isRecord } from '../model/plainData.ts';
import type { Json, Migration } from './index.ts';

const RENAMED: Partial<Record<ElementType, { from: string; to: FieldName }>> = {
  Char: { from: 'smallcaps', to: 'smallCaps' },
  Checkbox: { from: 'checked', to: 'selected' },
};

/** Fields of version 1 that may repeat, and so are elements now. */
const NOW_ELEMENTS: Partial<Record<ElementType, { field: string; type: 'Data' | 'ResultType' }>> = {
  Actions: { field: 'data', type: 'Data' },
  Range: { field: 'resultType', type: 'ResultType' },
};

export const toVersion2: Migration = { from: 1, design: migrateDesign, element: migrateElement };

function migrateDesign(design: Json): Json {
  if (!Array.isArray(design.screens)) return design;
  const screens = design.screens.map((screen: unknown) => {
    if (!isRecord(screen)) return screen;
    return { id: idOfText(String(screen.name)), ...screen, packet: migrateElement(screen.packet) };
  });
  return { id: idOfText(identityOf(design)), ...design, screens };
}

/** The first GUID of the service, so that every copy of one design gets the same id. */
function identityOf({ service, screens }: Json): string {
  const text = JSON.stringify([service, screens]);
  const [, guid] = /"(?:providerId|domain)":"([^"]*[1-9a-f][^"]*)"/i.exec(text) ?? [];
  return guid?.toUpperCase() ?? text;
}

function migrateElement(json: unknown): unknown {
  if (!isWellShaped(json)) return json;
  const children = json.children?.map(migrateElement) as Child[] | undefined;
  if (children?.some((child) => typeof child !== 'string' && !isRecord(child))) return json;
  const older = children ? { ...json, children } : json;

  const node = adoptChildren(adoptAttributes(withRepeatables(withRightName(older))));
  const wasShownAsValue = node.type === 'Edit' && !!node.text;
  const isCaption = node.value !== undefined || node.position !== undefined;
  return wasShownAsValue && !isCaption ? withFields(node, { textWasValue: true }) : node;
}

/** Enough like an element to be changed safely. */
function isWellShaped(json: unknown): json is PacketNode {
  if (!isRecord(json) || definitionOf(String(json.type)) === UNKNOWN) return false;
  const { children = [], attributes = [] } = json;
  return Array.isArray(children) && Array.isArray(attributes) && attributes.every(isRecord);
}

/** Takes out a key that the vocabulary no longer has. */
function takeOut(node: PacketNode, key: string): [Value | undefined, PacketNode] {
  const rest = Object.entries(node).filter(([name]) => name !== key);
  return [valueOf(node, key), makeNode(node.type, Object.fromEntries(rest))];
}

function withRightName(older: PacketNode): PacketNode {
  const renamed = RENAMED[older.type];
  if (!renamed) return older;
  const [value, node] = takeOut(older, renamed.from);
  if (value === undefined) return older;
  const extras = node.attributes ?? [];
  if (!extras.some(({ name, on }) => name === renamed.to && !on)) {
    return withFields(node, { [renamed.to]: value });
  }
  // The real attribute is there too, and decides. The guessed one is kept and reported.
  const guessed = { name: renamed.from, value: isTemplate(value) ? value : String(value) };
  return withFields(node, { attributes: [guessed, ...extras] });
}

function withRepeatables(older: PacketNode): PacketNode {
  const { field = '', type } = NOW_ELEMENTS[older.type] ?? {};
  if (!type) return older;
  const [text, node] = takeOut(older, field);
  const extras = node.attributes ?? [];
  const own = extras.filter(({ on }) => on === type).map(({ name, value }) => ({ name, value }));
  const made = text === undefined ? [] : [withExtras({ type, ...(text !== '' && { text }) }, own)];

  // Unknown elements stood around the field by an anchor. Now their order says it.
  const [early = [], late = []] = [type, AT_END].map((anchor) => {
    return elementsOf(node).filter(({ before }) => before === anchor);
  });
  const usual = childrenOf(node).filter(
    (child) => !isNode(child) || ![...early, ...late].includes(child),
  );
  const anchoredAt = (before: string | undefined) => (child: PacketNode) =>
    withFields(child, { before });
  const children =
    type === 'Data'
      ? [...usual, ...early.map(anchoredAt(undefined)), ...made, ...late.map(anchoredAt(undefined))]
      : [...early.map(anchoredAt('StartAt')), ...made, ...usual, ...late];
  return withChildren(
    withExtras(
      node,
      extras.filter(({ on }) => on !== type),
    ),
    children,
  );
}
