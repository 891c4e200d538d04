import { outermostRepeats } from '../design/model/references.ts';
import { isAboutField } from '../design/model/mapReferences.ts';
import { holderOf } from '../design/model/scopes.ts';
import { isInQueryPart } from '../design/text/addresses.ts';
import {
  displayText,
  isReference,
  isTemplate,
  type ColumnReference,
  type FieldCondition,
  type FieldReference,
  type PacketNode,
  type QueryFact,
  type Reference,
  type Value,
} from '../protocol/packet/node.ts';
import { prepareText } from '../protocol/xml/escape.ts';
import type { Helper } from './helpers.ts';
import { isListOfText, type Place, type Places } from './plan.ts';
import { propertyAccess, stringLiteral, templateText } from './source.ts';

/** What an input may hold besides lists. */
export type InputPart = QueryFact | 'form';

/** Writes values as expressions, and notes what the writer must therefore take and define. */
export class Expressions {
  readonly parts = new Set<InputPart>();
  readonly controls = new Set<string>();
  readonly helpers = new Set<Helper>();
  readonly #plan: Places;

  constructor(plan: Places) {
    this.#plan = plan;
  }

  /** An argument for `.txt` or `.att`. */
  argument(value: Value, place: Place, isAddress = false): string {
    if (!isTemplate(value) || !value.some(isReference)) {
      const text = displayText(value);
      const literal = stringLiteral(text);
      return prepareText(text) === text ? literal : this.call('xmlText', literal);
    }
    const [only] = value;
    if (value.length === 1 && isReference(only)) {
      const expression = this.#text(only, place);
      return needsEscaping(only) ? this.call('xmlText', expression) : expression;
    }
    const parts = value.map((part, index) => {
      if (!isReference(part)) return templateText(part);
      const text = this.#text(part, place);
      const isEncoded = isAddress && isInQueryPart(value, index);
      return `\${${isEncoded ? this.call('percentEncoded', text) : text}}`;
    });
    return this.call('xmlText', `\`${parts.join('')}\``);
  }

  call(helper: Helper, ...values: string[]): string {
    this.helpers.add(helper);
    return `${helper}(${values.join(', ')})`;
  }

  /** The list that a place is an item of. Undefined: it is the outer row, once more. */
  list({ list, owner }: Place): string | undefined {
    if (!list || !owner) return undefined;
    return `${owner.list?.names.variable ?? 'input'}${propertyAccess(list.names.property)}`;
  }

  /** When the element is shown. Undefined: always. */
  showIf(node: PacketNode, place: Place): string | undefined {
    if (!node.showIf) return undefined;
    if (isAboutField(node.showIf)) return this.#condition(node.showIf, place);
    const lists = outermostRepeats(node).map((inner) => this.list(this.#plan.inside(place, inner)));
    if (lists.includes(undefined)) return undefined;
    return [...new Set(lists)].map((list) => `${list}.length > 0`).join(' || ') || 'false';
  }

  #condition(condition: FieldCondition, place: Place): string {
    if (!('test' in condition)) return `${trimmed(this.#text(condition, place))} !== ''`;
    const text = this.#text(condition.field, place);
    if (!('value' in condition)) {
      if (condition.test === 'empty') return `${trimmed(text)} === ''`;
      return `${condition.test === 'yes' ? '' : '!'}${this.call('isYes', text)}`;
    }
    const { value } = condition;
    const other = typeof value === 'string' ? stringLiteral(value) : this.#text(value, place);
    return `${condition.test === 'equals' ? '' : '!'}${this.call('isSame', text, other)}`;
  }

  /** An expression of type string. */
  #text(reference: Reference, place: Place): string {
    if ('if' in reference) return `String(${this.#condition(reference.if, place)})`;
    const text = this.field(reference, place);
    return 'column' in reference && reference.as ? this.call('optionId', text) : text;
  }

  /** Where a field's own text is read from. */
  field(reference: FieldReference, place: Place): string {
    if ('form' in reference) {
      this.parts.add('form');
      this.controls.add(reference.form);
      return this.call('formValue', 'input', stringLiteral(reference.form));
    }
    if ('column' in reference) return this.#cell(reference, place);
    const { query } = reference;
    if (query === 'count' && this.#plan.pageRows) return 'String(input.rows.length)';
    this.parts.add(query);
    if (isNumber(query)) return `String(input.${query})`;
    return query === 'domain' || query === 'queryId' ? `input.${query} ?? ''` : `input.${query}`;
  }

  #cell(reference: ColumnReference, place: Place): string {
    const holder = holderOf(place, reference);
    if (!holder) return "''";
    const { list } = holder;
    if (!list) return `input.rows[0]${propertyAccess(reference.column, true)} ?? ''`;
    const { variable } = list.names;
    return isListOfText(list) ? variable : `${variable}${propertyAccess(reference.column)}`;
  }
}

function isNumber(fact: QueryFact): boolean {
  return fact === 'startAt' || fact === 'count' || fact === 'total';
}

/** Numbers, flags and ids hold nothing to escape. */
function needsEscaping(reference: Reference): boolean {
  if ('query' in reference) return !isNumber(reference.query);
  return 'column' in reference ? !reference.as : 'form' in reference;
}

function trimmed(expression: string): string {
  return `${expression.endsWith(" ?? ''") ? `(${expression})` : expression}.trim()`;
}
