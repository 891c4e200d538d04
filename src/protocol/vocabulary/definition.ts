/**
 * How a fact is known: Microsoft documents it, classes generated from Office's schemas have it,
 * code written for the real pane uses it, or it is inferred.
 */
export type Evidence = 'documented' | 'schema' | 'code' | 'unconfirmed';

export type Target = 'office' | 'sharepoint';

export type FieldKind =
  | 'text'
  | 'longText'
  | 'url'
  | 'guid'
  | 'controlId'
  | 'token'
  | 'choice'
  | 'boolean'
  | 'integer'
  | 'unsigned'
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
  /** Another spelling that samples use. It is read but never written. */
  alias?: string;
  /** A name that people guess for it, and that the schema lacks. */
  mistakenName?: string;
  /** Its element is written after the node's children. */
  trailing?: boolean;
  /** Its text is never drawn, so line breaks in it count. */
  multiline?: boolean;
  help?: string;
  maxLength?: number;
  min?: number;
  /** What it means to leave it out. */
  default?: string | number | boolean;
  /** Every value that the schema allows. */
  choices?: readonly string[];
  /** Where the targets allow different ones. */
  choicesByTarget?: Record<Target, readonly string[]>;
  /** A designer's words for the choices that need them. */
  choiceLabels?: Record<string, string>;
  /** The only target that has it. */
  target?: Target;
  /** Seldom needed, so the inspector folds it away. */
  advanced?: boolean;
  /** No source says how it looks: the preview draws what its name suggests, or nothing. */
  drawing?: 'inferred' | 'none';
}

export interface ChildRule {
  /** The definition that a child of this name follows here. */
  kind: string;
  evidence: Evidence;
  /** At most one per parent. */
  single?: boolean;
  /** Children stand in rising rank; the default is 0. */
  rank?: number;
  /** The field element that it precedes. Other children follow the fields. */
  before?: string;
  /** Seen in a real sample but not in the schema: read and drawn, never offered. */
  tolerated?: boolean;
  /** Made only when someone asks for it, never to hold something else. */
  onRequest?: boolean;
}

export type Group = 'Envelope' | 'Content' | 'Form' | 'Document';

/** What an XML name means in one kind of place. */
export interface ElementDefinition {
  /** Unique, and the name of its view. It is the XML name, unless that has several meanings. */
  kind: string;
  /** The XML name, and the `type` in design files. */
  type: string;
  namespace: string;
  label: string;
  /** What else people call it when they search. */
  otherNames?: readonly string[];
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
  /** Elements of other namespaces may follow everything else. */
  extensible?: boolean;
  /** Takes the Form namespace when it stands in a form. */
  sharedWithForm?: boolean;
  /** Another namespace in which it is correct too. */
  otherNamespace?: string;
  /** SharePoint's dialect has it too; `only` means that Office does not. */
  sharePoint?: 'too' | 'only';
  /** The inspector edits children of this kind as a list, one column per field. */
  list?: { kind: string; title: string; columns: readonly string[] };
  /** What a new one holds. */
  starter?: object;
  /** It is added from its parent's inspector, and is not in the palette. */
  isPart?: boolean;
}

export function isOwnText({ element, attribute }: Field): boolean {
  return !element && !attribute;
}

/** The name of the direct child element in which a field lives. */
export function anchorOf(field: Field): string | undefined {
  return field.element?.split('/')[0];
}

export function choicesOf(field: Field, target: Target): readonly string[] | undefined {
  return field.choicesByTarget?.[target] ?? field.choices;
}

export function isForTarget(definition: ElementDefinition, target: Target): boolean {
  return target === 'office' ? definition.sharePoint !== 'only' : !!definition.sharePoint;
}
