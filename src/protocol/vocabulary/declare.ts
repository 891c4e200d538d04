// These keep names and choices as literal types, from which the types of nodes are derived.
import type { ElementDefinition, Evidence, Field, FieldKind } from './definition.ts';

type Options = Partial<Omit<Field, 'name' | 'label' | 'kind'>>;

type Declared<Name, Kind, Given> = Field & { name: Name; kind: Kind } & Given;

/** Says that the preview draws the plain reading of a name whose meaning no source gives. */
export const INFERRED = { drawing: 'inferred' } as const;
/** For a field that is offered and exported, but whose effect is unknown. */
export const UNDRAWN = { drawing: 'none', advanced: true } as const;

export function define<const Definition extends ElementDefinition>(given: Definition): Definition {
  return given;
}

/** An attribute of the same name, unless the options name another. */
export function attribute<
  const Name extends string,
  const Kind extends FieldKind,
  const Given extends Options = object,
>(name: Name, label: string, kind: Kind, options?: Given): Declared<Name, Kind, Given> {
  const field = { name, label, kind, evidence: 'schema', attribute: name, ...options };
  return field as Declared<Name, Kind, Given>;
}

/** The text of a child element of the same name, unless the options give a path. */
export function element<
  const Name extends string,
  const Kind extends FieldKind,
  const Given extends Options = object,
>(name: Name, label: string, kind: Kind, options?: Given): Declared<Name, Kind, Given> {
  const path = name.charAt(0).toUpperCase() + name.slice(1);
  const field = { name, label, kind, evidence: 'schema', element: path, ...options };
  return field as Declared<Name, Kind, Given>;
}

/** The element's own text. */
export function innerText(options?: Partial<Field>): Declared<'text', 'longText', object> {
  return { label: 'Text', evidence: 'schema', ...options, name: 'text', kind: 'longText' };
}

export function allow<const Kind extends string>(
  evidence: Evidence,
  ...kinds: Kind[]
): { kind: Kind; evidence: Evidence }[] {
  return kinds.map((kind) => ({ kind, evidence }));
}
