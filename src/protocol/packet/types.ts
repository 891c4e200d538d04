// The types of nodes, derived from the vocabulary.
import type { Declared } from '../vocabulary/index.ts';
import type { Condition, Reference, Repeat, Template } from './binding.ts';

export type * from './binding.ts';

export type Value = string | number | boolean | Template;

/** An attribute that the vocabulary does not declare. */
export interface ExtraAttribute {
  name: string;
  value: Value;
  /** The field element that carries it, such as `Action/LinkUrl`. Absent: the element itself. */
  on?: string;
}

export type ElementKind = Declared['kind'];
export type ElementType = Declared['type'] | 'Unknown';
export type FieldName = Declared['fields'][number]['name'];

/** Says that an element is number `at`, from 0, of the `of` siblings that use a shared part. */
export interface PartMark {
  id: string;
  at: number;
  of: number;
}

/** What any element may have besides its fields and children. */
interface Common {
  /** Present only where it differs from the namespace that the element would get by itself. */
  readonly namespace?: string;
  readonly attributes?: readonly ExtraAttribute[];
  /** Keeps an unknown element in place: the parent's field element that follows it, or `#end`. */
  readonly before?: string;
  /** `true` repeats over the current rows. */
  readonly repeat?: boolean | Repeat;
  readonly showIf?: Condition;
  /** For the people who work on the design. It never reaches the XML. */
  readonly note?: string;
  /** The shared parts that it stands at the top of, the outermost first. Not in files. */
  readonly parts?: readonly PartMark[];
}

interface AsFound extends Common {
  readonly children?: readonly Child[];
  /** Set on an Edit from format version 1, whose Text the designer showed as its value. */
  readonly textWasValue?: true;
}

type FieldNameOf<Type> = Type extends 'Unknown'
  ? 'name'
  : Extract<Declared, { type: Type }>['fields'][number]['name'];

type NodeOfType<Type> = Type extends ElementType
  ? AsFound & { readonly type: Type } & {
      readonly [Name in FieldName]?: Name extends FieldNameOf<Type> ? Value : never;
    }
  : never;

/**
 * One element as it was opened or edited. It has only the fields of its XML name, but their values
 * and its children may be wrong, since the checks must be able to see that. Nodes are immutable.
 * A resolved node is one without references, `repeat` or `showIf`.
 */
export type PacketNode = NodeOfType<ElementType>;

export type Child = PacketNode | string | Reference;

/** New values for some of a node's properties; `undefined` removes one. */
export type NodeChanges = { [Name in FieldName]?: Value } & AsFound;

type ValidValue<Field> = Field extends { choices: readonly (infer Choice)[] }
  ? Choice | (Choice extends 'true' ? boolean : never)
  : Field extends { kind: 'boolean' }
    ? boolean
    : Field extends { kind: 'integer' | 'unsigned' | 'number' }
      ? number
      : string;

type ValidFields<Definition extends Declared> = {
  readonly [Field in Definition['fields'][number] as Field['name']]?: ValidValue<Field> | Template;
};

type ChildKind<Definition> = Definition extends { children: readonly (infer Rule)[] }
  ? Exclude<Rule, { tolerated: true }> extends { kind: infer Kind extends ElementKind }
    ? Kind
    : never
  : never;

/** An element of the service's own, in a context or after the protocol's elements. */
export interface ForeignNode extends Common {
  readonly type: 'Unknown';
  readonly name: string;
  readonly children?: readonly (ForeignNode | string | Reference)[];
}

type OtherChild<Definition> =
  | (Definition extends { mixed: true } ? string | Reference : never)
  | (Definition extends { opaque: true } | { extensible: true } ? ForeignNode : never);

type ValidNodeOf<Definition> = Definition extends Declared
  ? Common &
      ValidFields<Definition> & {
        readonly type: Definition['type'];
        readonly children?: readonly (ValidNode<ChildKind<Definition>> | OtherChild<Definition>)[];
      }
  : never;

type FilledFields<Definition extends Declared> = {
  readonly [Field in Definition['fields'][number] as Field['name']]?: ValidValue<Field>;
};

interface FilledCommon {
  readonly namespace?: string;
  readonly attributes?: readonly { name: string; value: string | number | boolean; on?: string }[];
}

/** An element of the service's own, without references. */
export interface FilledForeignNode extends FilledCommon {
  readonly type: 'Unknown';
  readonly name: string;
  readonly children?: readonly (FilledForeignNode | string)[];
}

type FilledChild<Definition> =
  | FilledNode<ChildKind<Definition>>
  | (Definition extends { mixed: true } ? string : never)
  | (Definition extends { opaque: true } | { extensible: true } ? FilledForeignNode : never);

type FilledNodeOf<Definition> = Definition extends Declared
  ? FilledCommon &
      FilledFields<Definition> & {
        readonly type: Definition['type'];
        readonly children?: readonly FilledChild<Definition>[];
      }
  : never;

/** A valid element that is ready to be written: it has no references, repeats or conditions. */
export type FilledNode<Kind extends ElementKind> = FilledNodeOf<Extract<Declared, { kind: Kind }>>;

/** An element as the schema allows it: a wrong field, value or child does not compile. */
export type ValidNode<Kind extends ElementKind> = ValidNodeOf<Extract<Declared, { kind: Kind }>>;
