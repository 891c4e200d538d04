import { repeatOf, separatorOf } from '../design/model/scopes.ts';
import type { PacketNode, Value } from '../protocol/packet/node.ts';
import { definitionOf } from '../protocol/vocabulary/index.ts';
import type { Layout } from '../protocol/write/layout.ts';
import { inheritsNamespace, needsXmlnsAttribute } from '../protocol/xml/serialize.ts';
import type { Expressions } from './expressions.ts';
import { useAt, type PartCaller, type PartUse } from './partUses.ts';
import type { List, Place, Places } from './plan.ts';
import {
  camelCase,
  capitalised,
  LINE_WIDTH,
  noteComments,
  stringLiteral,
  type Names,
} from './source.ts';
import { ECHOED_DOMAIN, ECHOED_QUERY_ID, isAddress, type PlannedTemplate } from './template.ts';
import * as namespaces from '../protocol/vocabulary/namespaces.ts';

const CONSTANTS = new Map<string, string>(
  Object.entries(namespaces).flatMap(([name, value]) => {
    return typeof value === 'string' ? [[value, name] as const] : [];
  }),
);
const SHORT_NAMES: Record<string, string> = {
  ResponsePacket: 'packet',
  Document: 'hit',
  Tabular: 'table',
};

interface Scope {
  parent: string;
  parentNamespace: string | undefined;
  margin: string;
  place: Place;
  parentNode?: PacketNode;
}

/** Writes the builder calls for an element, as the lines of a function's body. */
export class Statements {
  readonly lines: string[] = [];
  /** The namespace constants that the lines use, by name. */
  readonly constants = new Map<string, string>();
  readonly #names: Names;
  readonly #plan: Places;
  readonly #expressions: Expressions;
  readonly #callPart: PartCaller | undefined;

  /** Without `callPart`, shared parts are written out like all else. */
  constructor(plan: Places, names: Names, expressions: Expressions, callPart?: PartCaller) {
    this.#names = names;
    this.#plan = plan;
    this.#expressions = expressions;
    this.#callPart = callPart;
  }

  writeTemplate({ around, root }: PlannedTemplate, parent: string): void {
    const top: Scope = { parent, parentNamespace: undefined, margin: '  ', place: this.#plan.page };
    const scope = around.reduce((outer, node) => this.#openBlocks(node, outer), top);
    this.#element(root, scope);
    this.#closeBlocks(scope, top);
  }

  writePart({ bare, depth, parentNamespace, parentNode }: PartUse): void {
    const place = this.#plan.page;
    this.#children(
      [...bare],
      { parent: 'parent', parentNamespace, parentNode, margin: '  ', place },
      depth,
    );
  }

  /** The first `depth` marks of the children are dealt with already. */
  #children(children: Layout['children'], scope: Scope, depth = 0): void {
    let done = 0;
    children.forEach((child, index) => {
      if (index < done) return;
      const use = this.#callPart && useAt(children, index, depth);
      done = index + (use?.roots.length ?? 1);
      if (use)
        this.#use(
          { ...use, parentNamespace: scope.parentNamespace, parentNode: scope.parentNode },
          scope,
        );
      else if ('text' in child)
        this.#statement(scope.margin, scope.parent, [this.#text(child.text, scope)]);
      else this.#element(child, scope);
    });
  }

  #use(use: PartUse, outer: Scope): void {
    const own = use.roots.length === 1 ? use.roots[0]?.node : undefined;
    const scope = own ? this.#openBlocks(own, outer) : outer;
    this.lines.push(scope.margin + this.#callPart?.(use, scope.parent, scope.place, scope.margin));
    this.#closeBlocks(scope, outer);
  }

  #element(layout: Layout, outer: Scope): void {
    let scope = layout.node ? this.#openBlocks(layout.node, outer) : outer;
    if (isEchoedQueryId(layout)) scope = this.#openBlock('if (input.queryId !== undefined)', scope);
    this.#build(layout, scope);
    this.#closeBlocks(scope, outer);
  }

  /** Opens the loop and the condition that an element stands under, if any. */
  #openBlocks(node: PacketNode, outer: Scope): Scope {
    const place = this.#plan.inside(outer.place, node);
    const repeat = repeatOf(node);
    const list = repeat && this.#expressions.list(place);
    const condition = this.#expressions.showIf(node, place);
    let scope = { ...outer, place };
    if (list || condition) this.#blankLine();
    if (list && place.list) {
      const { variable } = place.list.names;
      const items = repeat.limit === undefined ? list : `${list}.slice(0, ${repeat.limit})`;
      const separator = outer.parentNode && separatorOf(outer.parentNode, node);
      if (separator) {
        const shown = condition ? this.#shownItems(items, place.list, condition, scope) : items;
        scope = this.#openBlock(`for (const [index, ${variable}] of ${shown}.entries())`, scope);
        const text = this.#text(separator, scope);
        this.lines.push(`${scope.margin}if (index > 0) ${scope.parent}${text};`);
        return scope;
      }
      scope = this.#openBlock(`for (const ${variable} of ${items})`, scope);
    }
    return condition ? this.#openBlock(`if (${condition})`, scope) : scope;
  }

  /** A separator stands between the items that are shown, so those are picked first. */
  #shownItems(items: string, list: List, condition: string, { margin }: Scope): string {
    const { property, variable } = list.names;
    const name = this.#names.claim(`shown${capitalised(property)}`);
    this.lines.push(`${margin}const ${name} = ${items}.filter((${variable}) => ${condition});`);
    return name;
  }

  #openBlock(head: string, scope: Scope): Scope {
    this.lines.push(`${scope.margin}${head} {`);
    return { ...scope, margin: `${scope.margin}  ` };
  }

  #closeBlocks(inner: Scope, outer: Scope): void {
    for (let width = inner.margin.length - 2; width >= outer.margin.length; width -= 2) {
      this.lines.push(`${' '.repeat(width)}}`);
    }
  }

  #build(layout: Layout, scope: Scope): void {
    if (isChain(layout)) {
      for (const note of notesIn(layout)) this.#comment(note, scope);
      this.#statement(scope.margin, scope.parent, this.#chain(layout, scope));
      return;
    }
    const name = this.#variable(layout, scope);
    const echoAt = layout.attributes.findIndex(({ value }) => value === ECHOED_DOMAIN);
    const early = echoAt < 0 ? layout.attributes : layout.attributes.slice(0, echoAt);
    const group = layout.node && definitionOf(layout.node.type);
    if (group?.divides || ['Content', 'Form', 'Document', 'Range'].includes(layout.name))
      this.#blankLine();
    this.#comment(layout.node?.note, scope);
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
    const inner = {
      ...scope,
      parent: name,
      parentNamespace: layout.namespace,
      parentNode: layout.node,
    };
    this.#children(layout.children, inner);
  }

  /** The heading that is repeated for each sense is `senseHeading`. */
  #variable(layout: Layout, { place: { list } }: Scope): string {
    const name = variableFor(layout);
    const isOfList = layout.node?.repeat && list && this.#plan.isNested;
    return this.#names.claim(isOfList ? `${list.names.variable}${capitalised(name)}` : name);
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

  #open({ name, namespace }: Layout, { parentNamespace, place }: Scope): string {
    if (inheritsNamespace(namespace, parentNamespace)) return `.ele(${stringLiteral(name)})`;
    const constant = CONSTANTS.get(namespace);
    if (constant) this.constants.set(constant, namespace);
    const argument = constant ?? this.#expressions.argument(namespace, place);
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

  #argument(value: Value, { place }: Scope): string {
    if (value === ECHOED_DOMAIN) return this.#expressions.call('xmlText', 'input.domain');
    if (value === ECHOED_QUERY_ID) return this.#expressions.call('xmlText', 'input.queryId');
    return this.#expressions.argument(value, place, isAddress(value));
  }

  #statement(margin: string, subject: string, calls: string[]): void {
    const line = `${margin}${subject}${calls.join('')};`;
    const fits = line.length <= LINE_WIDTH || calls.length === 1;
    this.lines.push(fits ? line : `${margin}${[subject, ...calls].join(`\n${margin}  `)};`);
  }

  #comment(note: string | undefined, { margin }: Scope): void {
    for (const line of noteComments(note, margin)) this.lines.push(line);
  }

  #blankLine(): void {
    const last = this.lines.at(-1);
    if (last && !last.endsWith('{')) this.lines.push('');
  }
}

function notesIn({ node, children }: Layout): (string | undefined)[] {
  return [node?.note, ...children.flatMap((child) => ('text' in child ? [] : notesIn(child)))];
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
