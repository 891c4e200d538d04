import type { Template, Value } from '../protocol/packet/node.ts';
import { definitionOf } from '../protocol/vocabulary/index.ts';
import type { Layout } from '../protocol/write/layout.ts';
import { inheritsNamespace, needsXmlnsAttribute } from '../protocol/xml/serialize.ts';
import type { Expressions } from './expressions.ts';
import { camelCase, capitalised, LINE_WIDTH, Names, stringLiteral } from './source.ts';
import * as namespaces from '../protocol/vocabulary/namespaces.ts';

/** Values that the writer echoes when its input has them, and leaves out when it does not. */
export const ECHOED_DOMAIN: Template = [{ query: 'domain' }];
export const ECHOED_QUERY_ID: Template = [{ query: 'queryId' }];

const CONSTANTS = new Map<string, string>(
  Object.entries(namespaces).flatMap(([name, value]) => {
    return typeof value === 'string' ? [[value, name] as const] : [];
  }),
);
const NAMES_IN_USE = [
  'create',
  'input',
  'xml',
  'row',
  'parent',
  'sample',
  'write',
  'xmlText',
  'formValue',
];
const SHORT_NAMES: Record<string, string> = {
  ResponsePacket: 'packet',
  Document: 'hit',
  Tabular: 'table',
};

interface Scope {
  parent: string;
  parentNamespace: string | undefined;
  margin: string;
  isInLoop: boolean;
}

/** Writes the builder calls for an element, as the lines of a function's body. */
export class Statements {
  readonly lines: string[] = [];
  /** The namespace constants that the lines use, by name. */
  readonly constants = new Map<string, string>();
  readonly #names = new Names(NAMES_IN_USE);
  readonly #expressions: Expressions;

  constructor(expressions: Expressions) {
    this.#expressions = expressions;
  }

  append(layout: Layout, parent: string): void {
    this.#element(layout, { parent, parentNamespace: undefined, margin: '  ', isInLoop: false });
  }

  /** Opens the loop and the condition that an element stands under, if any. */
  #element(layout: Layout, outer: Scope): void {
    const { repeat, showIf } = layout.node ?? {};
    const isInLoop = outer.isInLoop || !!repeat;
    const heads: string[] = [];
    if (isInLoop !== outer.isInLoop) {
      this.#expressions.parts.add('rows');
      heads.push('for (const row of input.rows)');
    }
    if (showIf && 'test' in showIf) throw new Error('Writers cannot write this condition.');
    if (showIf) {
      const value = this.#expressions.lookUp(showIf, isInLoop);
      heads.push(`if (${value.includes(' ?? ') ? `(${value})` : value}.trim() !== '')`);
    }
    if (isEchoedQueryId(layout)) heads.push('if (input.queryId !== undefined)');

    const marginAt = (depth: number): string => outer.margin + '  '.repeat(depth);
    if (heads.length > 0 && !isEchoedQueryId(layout)) this.#blankLine();
    heads.forEach((head, depth) => this.lines.push(`${marginAt(depth)}${head} {`));
    this.#build(layout, { ...outer, margin: marginAt(heads.length), isInLoop });
    heads.forEach((_, depth) => this.lines.push(`${marginAt(heads.length - depth - 1)}}`));
  }

  #build(layout: Layout, scope: Scope): void {
    if (isChain(layout)) {
      this.#statement(scope.margin, scope.parent, this.#chain(layout, scope));
      return;
    }
    const name = this.#names.claim(variableFor(layout));
    const echoAt = layout.attributes.findIndex(({ value }) => value === ECHOED_DOMAIN);
    const early = echoAt < 0 ? layout.attributes : layout.attributes.slice(0, echoAt);
    const group = layout.node && definitionOf(layout.node.type);
    if (group?.divides || ['Content', 'Form', 'Document', 'Range'].includes(layout.name))
      this.#blankLine();
    this.#statement(scope.margin, `const ${name} = ${scope.parent}`, [
      this.#open(layout, scope),
      ...early.map((attribute) => this.#attribute(attribute, scope)),
    ]);

    for (const attribute of layout.attributes.slice(early.length)) {
      const isEchoed = attribute.value === ECHOED_DOMAIN;
      if (isEchoed) this.lines.push(`${scope.margin}if (input.domain !== undefined) {`);
      const margin = isEchoed ? `${scope.margin}  ` : scope.margin;
      this.#statement(margin, name, [this.#attribute(attribute, scope)]);
      if (isEchoed) this.lines.push(`${scope.margin}}`);
    }
    const inner = { ...scope, parent: name, parentNamespace: layout.namespace };
    for (const child of layout.children) {
      if ('text' in child) this.#statement(scope.margin, name, [this.#text(child.text, inner)]);
      else this.#element(child, inner);
    }
  }

  #chain(layout: Layout, scope: Scope): string[] {
    const inner = { ...scope, parentNamespace: layout.namespace };
    return [
      this.#open(layout, scope),
      ...layout.attributes.map((attribute) => this.#attribute(attribute, scope)),
      ...layout.children.flatMap((child) => {
        return 'text' in child ? this.#text(child.text, scope) : this.#chain(child, inner);
      }),
    ];
  }

  #open({ name, namespace }: Layout, { parentNamespace }: Scope): string {
    if (inheritsNamespace(namespace, parentNamespace)) return `.ele(${stringLiteral(name)})`;
    const constant = CONSTANTS.get(namespace);
    if (constant) this.constants.set(constant, namespace);
    const argument = constant ?? this.#expressions.argument(namespace, false);
    return needsXmlnsAttribute(namespace)
      ? `.ele(${stringLiteral(name)}).att('xmlns', ${argument})`
      : `.ele(${argument}, ${stringLiteral(name)})`;
  }

  #attribute({ name, value }: Layout['attributes'][number], scope: Scope): string {
    return `.att(${stringLiteral(name)}, ${this.#argument(value, scope)})`;
  }

  #text(value: Value, scope: Scope): string {
    return `.txt(${this.#argument(value, scope)})`;
  }

  #argument(value: Value, { isInLoop }: Scope): string {
    if (value === ECHOED_DOMAIN) return this.#expressions.xmlText('input.domain');
    if (value === ECHOED_QUERY_ID) return this.#expressions.xmlText('input.queryId');
    return this.#expressions.argument(value, isInLoop);
  }

  #statement(margin: string, subject: string, calls: string[]): void {
    const line = `${margin}${subject}${calls.join('')};`;
    const fits = line.length <= LINE_WIDTH || calls.length === 1;
    this.lines.push(fits ? line : `${margin}${[subject, ...calls].join(`\n${margin}  `)};`);
  }

  #blankLine(): void {
    const last = this.lines.at(-1);
    if (last && !last.endsWith('{')) this.lines.push('');
  }
}

function isEchoedQueryId({ children: [first] }: Layout): boolean {
  return !!first && 'text' in first && first.text === ECHOED_QUERY_ID;
}

/** True when one expression can build it all: text only, or a single field element. */
function isChain({ children, attributes }: Layout): boolean {
  if (attributes.some(({ value }) => value === ECHOED_DOMAIN)) return false;
  const [only] = children;
  if (children.every((child) => 'text' in child)) return true;
  if (children.length > 1 || !only || 'text' in only) return false;
  return !only.node && !isEchoedQueryId(only) && isChain(only);
}

/** Named after its caption where it has one: `contactsHeading`. */
function variableFor({ node, name }: Layout): string {
  const isKnown = node && node.type !== 'Unknown';
  const kind =
    SHORT_NAMES[isKnown ? name : ''] ?? (camelCase(name === 'P' ? 'Paragraph' : name) || 'element');
  const caption = node?.id ?? node?.text ?? node?.title ?? (isKnown ? node.name : undefined);
  const stem = typeof caption === 'string' ? camelCase(caption) : '';
  if (stem === '') return kind;
  return stem.toLowerCase().includes(kind.toLowerCase()) ? stem : stem + capitalised(kind);
}
