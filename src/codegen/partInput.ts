// A part's function knows nothing of tables. It takes a text for each field that it reads and a
// list for each repeat, and the caller fills those in from what is in reach where the part is used.
import { repeatOf } from '../design/model/scopes.ts';
import type { FieldReference, PacketNode } from '../protocol/packet/node.ts';
import { Expressions } from './expressions.ts';
import { declared, listMember } from './inputTypes.ts';
import { listName, singular } from './listNames.ts';
import type { List, Place, Places } from './plan.ts';
import {
  capitalised,
  Code,
  dataLiteral,
  identifierFrom,
  Names,
  propertyAccess,
  propertyKey,
} from './source.ts';

interface ItemPlace extends Place {
  list: List;
}

/** The input itself, or an item of one of its lists. */
class Shape {
  readonly properties = new Names();
  readonly fields = new Map<string, { property: string; field: FieldReference }>();
  readonly lists = new Map<PacketNode, ItemPlace>();
}

export class PartInput implements Places {
  readonly page: Place = { unit: 'page', table: undefined, columns: [] };
  readonly pageRows = undefined;
  readonly isNested = false;
  readonly #variables: Names;
  readonly #types = new Names(['Input', 'XmlBuilder', 'ReturnType', 'String']);
  readonly #shapes = new Map<Place, Shape>();

  constructor(variables: Names) {
    this.#variables = variables;
  }

  get isEmpty(): boolean {
    const { fields, lists } = this.#shapeOf(this.page);
    return fields.size + lists.size === 0;
  }

  inside(outer: Place, node: PacketNode | undefined): Place {
    const repeat = node && repeatOf(node);
    if (!repeat) return outer;
    const { lists, properties } = this.#shapeOf(outer);
    const known = lists.get(node);
    if (known) return known;
    const wanted = listName({ repeat });
    const item = singular(wanted) ?? `${wanted}Item`;
    const names = {
      property: properties.claim(wanted),
      variable: this.#variables.claim(item),
      type: this.#types.claim(capitalised(item)),
    };
    const list = { repeat, table: undefined, hasKey: true, columns: [], lists: [], names };
    const place: ItemPlace = { unit: 'row', table: undefined, columns: [], owner: outer, list };
    lists.set(node, place);
    return place;
  }

  /** The expression for a field, which the input has from now on. */
  read(given: FieldReference, place: Place): string {
    const field = 'column' in given ? { column: given.column, table: given.table } : given;
    const { fields, properties } = this.#shapeOf(place);
    const key = JSON.stringify(field);
    const property = fields.get(key)?.property ?? properties.claim(nameOf(field));
    fields.set(key, { property, field });
    return `${place.list?.names.variable ?? 'input'}${propertyAccess(property)}`;
  }

  /** The declarations of the items' types, then of `Input`. */
  types(place: Place = this.page): string[] {
    const { fields, lists } = this.#shapeOf(place);
    const members = [
      ...[...fields.values()].map(({ property }) => ({
        declaration: `${propertyKey(property)}: string`,
      })),
      ...[...lists.values()].map(({ list }) => listMember(list)),
    ];
    const inner = [...lists.values()].flatMap((item) => this.types(item));
    return [...inner, declared(place.list?.names.type ?? 'Input', members)];
  }

  /** The input as a caller writes it, at a place of its own. */
  argument(
    caller: Caller,
    at: Place,
    margin: string,
    used: number,
    place: Place = this.page,
  ): string {
    const { fields, lists } = this.#shapeOf(place);
    const inner = `${margin}  `;
    const texts = [...fields.values()].map(({ property, field }) => {
      return [property, new Code(caller.expressions.field(field, at))];
    });
    const items = [...lists].map(([node, item]) => {
      const within = caller.plan.inside(at, node);
      const source = caller.expressions.list(within);
      const { property } = item.list.names;
      const head = source ? `${source}.map((${within.list?.names.variable}) => (` : '[';
      const one = this.argument(caller, within, inner, `${inner}${property}: ${head}`.length, item);
      return [property, new Code(`${head}${one}${source ? '))' : ']'}`)];
    });
    return dataLiteral(Object.fromEntries([...texts, ...items]), margin, used);
  }

  #shapeOf(place: Place): Shape {
    const shape = this.#shapes.get(place) ?? new Shape();
    this.#shapes.set(place, shape);
    return shape;
  }
}

/** A writer, or the function of another part. */
export interface Caller {
  plan: Places;
  expressions: Expressions;
  names: Names;
}

export class PartExpressions extends Expressions {
  readonly #input: PartInput;

  constructor(input: PartInput) {
    super(input);
    this.#input = input;
  }

  override field(reference: FieldReference, place: Place): string {
    return this.#input.read(reference, place);
  }
}

function nameOf(field: FieldReference): string {
  if ('query' in field) return field.query;
  return identifierFrom('column' in field ? field.column : field.form) || 'field';
}
