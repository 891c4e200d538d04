import type { PacketNode } from '../packet/node.ts';

/** Microsoft documents it; code written for the real pane uses it; or it is inferred by analogy. */
export type Evidence = 'documented' | 'code' | 'unconfirmed';

export type Target = 'office' | 'sharepoint';

export type FieldKind =
  | 'text'
  | 'longText'
  | 'url'
  | 'guid'
  | 'controlId'
  | 'token'
  | 'boolean'
  | 'integer'
  | 'number'
  | 'dateTime';

/** A value of an element. With neither `element` nor `attribute` it is the element's own text. */
export interface Field {
  /** The property of the node, and so the key in design files. */
  name: string;
  label: string;
  kind: FieldKind;
  evidence: Evidence;
  /** The path of the child element that holds it, such as `Action/LinkUrl`. */
  element?: string;
  attribute?: string;
  /** Another spelling that is read but never written. */
  alias?: string;
  /** Its element is written after the node's children. */
  trailing?: boolean;
  help?: string;
  maxLength?: number;
  min?: number;
  /** A flag that is on when it is absent. */
  onByDefault?: boolean;
  /** The values known to be used. Others are kept. */
  choices?: readonly string[];
  /** The only target that uses it. */
  target?: Target;
  /** Seldom needed, so the inspector folds it away. */
  advanced?: boolean;
}

export function isOwnText({ element, attribute }: Field): boolean {
  return !element && !attribute;
}

export interface ChildRule {
  type: string;
  evidence: Evidence;
  /** At most one per parent. */
  single?: boolean;
  /** Children stand in rising rank; the default is 0. */
  rank?: number;
  /** Seen in a real sample but not in any schema: read and drawn, never offered. */
  tolerated?: boolean;
  /** Allowed only when the parent itself stands in this element. */
  within?: string;
}

export type Group = 'Envelope' | 'Content' | 'Form' | 'Document';

export interface ElementDefinition {
  /** The XML name, and the `type` in design files. */
  type: string;
  namespace: string;
  label: string;
  help: string;
  group: Group;
  evidence: Evidence;
  /** In the order in which they are written. */
  fields: readonly Field[];
  children?: readonly ChildRule[];
  /** Ends a section, so a new one goes after the heading that holds the selection. */
  divides?: boolean;
  /** Holds running text among its children. */
  mixed?: boolean;
  /** Holds any XML, which is kept as it is. */
  opaque?: boolean;
  /** Takes the Form namespace when it stands in a form. */
  sharedWithForm?: boolean;
  /** Another namespace in which it is correct too. */
  otherNamespace?: string;
  /** SharePoint's dialect has it too; `only` means that Office does not. */
  sharePoint?: 'too' | 'only';
  /** The inspector edits children of this type as a list, one column per field. */
  list?: { type: string; columns: readonly string[] };
  /** What a new one holds. Elements without a starter are not in the palette. */
  starter?: Omit<PacketNode, 'type'>;
}

type Extras = Partial<Field>;

export function attribute(name: string, label: string, kind: FieldKind, extras?: Extras): Field {
  return { name, label, kind, evidence: 'documented', attribute: name, ...extras };
}

export function element(path: string, label: string, kind: FieldKind, extras?: Extras): Field {
  const name = path.replace(/^(?:.*\/)?(.)/, (_, initial: string) => initial.toLowerCase());
  return { name, label, kind, evidence: 'documented', element: path, ...extras };
}

export function innerText(extras?: Extras): Field {
  return { name: 'text', label: 'Text', kind: 'longText', evidence: 'documented', ...extras };
}

export function allow(evidence: Evidence, ...types: string[]): ChildRule[] {
  return types.map((type) => ({ type, evidence }));
}

/** The attributes that Content, Form and Document share. */
export function resultAttributes(evidence: Evidence): Field[] {
  return [
    attribute('revision', 'Revision', 'integer', { min: 0, advanced: true }),
    attribute('build', 'Build', 'text', { evidence, maxLength: 255, advanced: true }),
    attribute('rtl', 'Right to left', 'boolean', { evidence }),
  ];
}
