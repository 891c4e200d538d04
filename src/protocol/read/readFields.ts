import type { ExtraAttribute, Value } from '../packet/node.ts';
import { anchorOf, isOwnText, type Field } from '../vocabulary/definition.ts';
import { attributeOf, childElements, ownText, type XmlElement } from '../xml/tree.ts';
import { holdsProse, trimSpace, typedValue, withoutLayout, withoutPadding } from './readValues.ts';
import type { Repair } from './repair.ts';

/** Gathers the fields and extra attributes of one element. */
export class FieldReader {
  readonly values: Record<string, Value> = {};
  readonly extras: ExtraAttribute[] = [];
  readonly #fields: readonly Field[];
  readonly #repairs: Repair[];

  constructor(fields: readonly Field[], repairs: Repair[]) {
    this.#fields = fields;
    this.#repairs = repairs;
  }

  /** `path` is that of the field element which carries the attributes, if any. */
  readAttributes(element: XmlElement, path?: string): void {
    for (const { name, value } of element.attributes) {
      const field = this.#fields.find(({ element: holder, attribute, alias }) => {
        if (!attribute || holder !== path) return false;
        return (
          attribute === name || (alias === name && attributeOf(element, attribute) === undefined)
        );
      });
      if (field && !(field.name in this.values)) {
        if (field.attribute !== name) this.#respelled(name, field.attribute, element);
        this.#keep(field, value, element);
      } else {
        this.extras.push(path ? { name, value, on: path } : { name, value });
      }
    }
  }

  /** Takes the element's own text if a field lives there, and says whether it did. */
  readOwnText(element: XmlElement): boolean {
    const field = this.#fields.find(isOwnText);
    if (!field || childElements(element).length > 0) return false;
    if (element.children.length > 0) this.#keepText(field, element);
    return true;
  }

  /** Takes a child element that holds a field and nothing else. Anything odder stays a child. */
  readElement(child: XmlElement): Field | undefined {
    const field = this.#fields.find((candidate) => {
      const isNamed = anchorOf(candidate) === child.name || candidate.alias === child.name;
      return isNamed && !candidate.attribute && !(candidate.name in this.values);
    });
    const names = field?.element?.split('/');
    const holders = names && plainHolders(child, names.slice(1));
    if (!field || !names || !holders) return undefined;

    if (child.name !== names[0]) this.#respelled(child.name, names[0], child);
    holders.forEach((holder, depth) => {
      this.readAttributes(holder, names.slice(0, depth + 1).join('/'));
    });
    this.#keepText(field, holders.at(-1) ?? child);
    return field;
  }

  #keepText(field: Field, holder: XmlElement): void {
    const text = holdsProse(field) ? withoutLayout(holder).join('') : ownText(holder);
    this.#keep(field, text, holder);
  }

  #keep(field: Field, text: string, element: XmlElement): void {
    const clean = withoutPadding(field, text);
    this.values[field.name] = typedValue(field, clean);
    if (clean === text) return;
    this.#repairs.push({
      rule: 'padding',
      // The schema ignores padding, except around one of a list of words.
      severity: field.choices ? 'error' : 'note',
      message: `Removed white space around the value of ${field.attribute ?? element.name}.`,
      position: element.source,
    });
  }

  #respelled(found: string, proper: string | undefined, element: XmlElement): void {
    this.#repairs.push({
      rule: 'spelling',
      severity: 'warning',
      message: `Read ${found} as ${proper}. Published samples use both, but the schema has only ${proper}, which exports write.`,
      position: element.source,
    });
  }
}

/** The chain of elements down to the text, if it holds nothing besides. */
function plainHolders(element: XmlElement, names: string[]): XmlElement[] | undefined {
  const [inner, ...others] = childElements(element);
  const [name, ...deeper] = names;
  if (name === undefined) return inner ? undefined : [element];
  if (inner?.name !== name || inner.namespace !== element.namespace) return undefined;
  if (others.length > 0 || trimSpace(ownText(element)) !== '') return undefined;
  const rest = plainHolders(inner, deeper);
  return rest && [element, ...rest];
}
