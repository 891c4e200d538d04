import {
  displayText,
  isReference,
  isTemplate,
  type Reference,
  type Value,
} from '../protocol/packet/node.ts';
import { prepareText } from '../protocol/xml/escape.ts';
import { propertyAccess, stringLiteral, templateText } from './source.ts';

export type InputPart =
  'domain' | 'queryId' | 'search' | 'rest' | 'form' | 'rows' | 'startAt' | 'total';

/** Writes values as expressions, and notes what the writer's input must therefore carry. */
export class Expressions {
  readonly parts = new Set<InputPart>();
  readonly columns = new Set<string>();
  readonly controls = new Set<string>();
  needsXmlText = false;
  readonly #tableColumns: readonly string[];

  constructor(tableColumns: readonly string[]) {
    this.#tableColumns = tableColumns;
  }

  /** An argument for `.txt` or `.att`. */
  argument(value: Value, isInLoop: boolean): string {
    if (!isTemplate(value) || !value.some(isReference)) {
      const text = displayText(value);
      return prepareText(text) === text ? stringLiteral(text) : this.xmlText(stringLiteral(text));
    }
    const [only] = value;
    if (value.length === 1 && isReference(only)) {
      const expression = this.lookUp(only, isInLoop);
      const isNumber = 'query' in only && ['startAt', 'count', 'total'].includes(only.query);
      return isNumber ? expression : this.xmlText(expression);
    }
    const parts = value.map((part) => {
      return isReference(part) ? `\${${this.lookUp(part, isInLoop)}}` : templateText(part);
    });
    return this.xmlText(`\`${parts.join('')}\``);
  }

  xmlText(expression: string): string {
    this.needsXmlText = true;
    return `xmlText(${expression})`;
  }

  /** An expression of type string. */
  lookUp(reference: Reference, isInLoop: boolean): string {
    if ('if' in reference) throw new Error('Writers cannot write a flag from data.');
    if ('form' in reference) {
      this.parts.add('form');
      this.controls.add(reference.form);
      return `formValue(input, ${stringLiteral(reference.form)})`;
    }
    if ('column' in reference) {
      if (!this.#tableColumns.includes(reference.column)) return "''";
      this.parts.add('rows');
      this.columns.add(reference.column);
      if (isInLoop) return `row${propertyAccess(reference.column)}`;
      return `input.rows[0]${propertyAccess(reference.column, true)} ?? ''`;
    }
    const { query } = reference;
    this.parts.add(query === 'count' ? 'rows' : query);
    if (query === 'count') return 'String(input.rows.length)';
    if (query === 'startAt' || query === 'total') return `String(input.${query})`;
    return query === 'domain' || query === 'queryId' ? `input.${query} ?? ''` : `input.${query}`;
  }
}
