// Turns the fields of an element into what its view needs.
import {
  displayText,
  isTrue,
  textOf,
  valueOf,
  type FieldName,
  type PacketNode,
} from '../protocol/packet/node.ts';
import { STYLE_FLAGS } from '../protocol/vocabulary/content.ts';
import type { ElementDefinition } from '../protocol/vocabulary/definition.ts';
import { fontFamilyOf } from './fonts.ts';

const DEEPEST_INDENT = 8;

/** The field's value, or the vocabulary's default where it is left out. */
export function settingOf(
  node: PacketNode,
  definition: ElementDefinition,
  name: FieldName,
): string {
  const value = node[name] ?? definition.fields.find((field) => field.name === name)?.default;
  return displayText(value).trim();
}

/** Undefined where the element follows the direction of what is around it. */
export function directionOf(node: PacketNode, field: FieldName = 'rtl'): 'rtl' | 'ltr' | undefined {
  if (node[field] === undefined) return undefined;
  return isTrue(node[field]) ? 'rtl' : 'ltr';
}

export function fontOf(node: PacketNode): string | undefined {
  return fontFamilyOf(textOf(node, 'font'));
}

export function tooltipOf(node: PacketNode): string | undefined {
  return textOf(node, 'tooltip') || undefined;
}

/** `bold` for a style that is on, and `not-bold` for one that is expressly off. */
export function styleClassesOf(node: PacketNode): string | undefined {
  const given = STYLE_FLAGS.filter(({ name }) => valueOf(node, name) !== undefined);
  const classes = given.map(({ name }) => (isTrue(valueOf(node, name)) ? name : `not-${name}`));
  return classes.join(' ') || undefined;
}

/** How many steps its `level` indents an element. The first level has none. */
export function indentOf(node: PacketNode): number {
  const level = Math.trunc(Number(textOf(node, 'level'))) || 1;
  return Math.min(Math.max(level - 1, 0), DEEPEST_INDENT);
}
