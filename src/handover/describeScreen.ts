import { draftOf, previewPacket, sampleQuery } from '../design/answer/answer.ts';
import { MAX_ROWS_SHOWN, type Design, type Screen } from '../design/model/design.ts';
import { referencesIn } from '../design/model/references.ts';
import {
  holderOf,
  repeatOf,
  scopeInside,
  screenScope,
  type Scope,
} from '../design/model/scopes.ts';
import { columnsOf } from '../design/select/filters.ts';
import { sortsOf } from '../design/select/sorting.ts';
import { FILTER_TESTS, referenceLabel } from '../design/text/referenceLabel.ts';
import { labelOf, summaryOf } from '../design/text/summary.ts';
import { keyOf } from '../protocol/packet/identity.ts';
import {
  elementsOf,
  type FieldReference,
  type PacketNode,
  type RowFilter,
} from '../protocol/packet/node.ts';
import { definitionAt } from '../protocol/packet/places.ts';
import { findAll, locateKey } from '../protocol/packet/walk.ts';
import { definitionOf } from '../protocol/vocabulary/index.ts';
import type { PageField, PageNote, PageScreen } from './pageContent.ts';

/** All that the page says of a screen, but for its files. */
export function describeScreen(
  design: Design,
  screen: Screen,
  firstNoteNumber: number,
): Omit<PageScreen, 'xml' | 'files'> {
  const packet = previewPacket(design, screen, MAX_ROWS_SHOWN);
  return {
    name: screen.name,
    note: screen.note,
    facts: [['Answers', triggerWords(design, screen)], ...rowFacts(screen)],
    fields: fieldsUsed(design, screen),
    notes: notesOf(screen, packet, firstNoteNumber),
    search: sampleQuery(screen).search,
    packet,
    isCut: draftOf(design, screen).isCut,
  };
}

function triggerWords({ screens }: Design, { name, when, alternativeOf }: Screen): string {
  const original = screens.find(({ id }) => id === alternativeOf);
  if (original) return `Nothing: it is an alternative to “${original.name}”`;
  switch (when.kind) {
    case 'control':
      return `When the control “${when.value}” is used`;
    case 'searchIs':
      return `When the search text is “${when.value}”`;
    case 'searchStartsWith':
      return `When the search text starts with “${when.value}”`;
    case 'otherwise':
      return 'When no other screen does';
    case 'never': {
      const others = screens.filter(({ rows }) => rows?.whenEmpty === name);
      const names = others.map((other) => `“${other.name}”`).join(' or ');
      return names ? `When ${names} finds nothing` : 'Never: no screen hands over to it';
    }
  }
}

function filterWords(filter: RowFilter): string {
  const { value, test, onlyIf, any } = filter;
  const compared = 'text' in value ? `“${value.text}”` : referenceLabel(value);
  const words = [
    `${columnsOf(filter).join(' or ')} ${FILTER_TESTS[test]} ${compared}`,
    onlyIf !== undefined && `if “${onlyIf}” is ticked`,
    any !== undefined && `unless “${any}” is chosen`,
  ];
  return words.filter(Boolean).join(', ');
}

function rowFacts({ rows }: Screen): PageScreen['facts'] {
  if (!rows) return [];
  const sorts = sortsOf(rows).map(({ column, descending }) => {
    return descending ? `${column}, descending` : column;
  });
  const facts: PageScreen['facts'] = [
    ['Rows from', rows.table],
    ['Where', (rows.filters ?? []).map(filterWords).join('\n')],
    ['Sorted by', sorts.join('; then ')],
    ['One row for each', rows.distinct ?? ''],
    ['Rows per page', String(rows.pageSize ?? '')],
    ['Without rows', rows.whenEmpty === undefined ? '' : `“${rows.whenEmpty}” answers`],
  ];
  return facts.filter(([, text]) => text !== '');
}

function nameAndSource(field: FieldReference, scope: Scope): [string, string] {
  if ('form' in field) return [field.form, 'The form'];
  if ('query' in field) return [referenceLabel(field), 'The query'];
  const table = holderOf(scope, field)?.table;
  return [field.column, table === undefined ? 'No table has it' : `Table ${table}`];
}

function fieldsUsed(design: Design, screen: Screen): PageField[] {
  const fields = new Map<string, PageField>();
  const visit = (node: PacketNode, outer: Scope): void => {
    const repeat = repeatOf(node);
    const scope = repeat ? scopeInside(design, outer, repeat) : outer;
    const label = labelOf(node, definitionOf(node.type));
    for (const reference of referencesIn(node)) {
      const [name, source] = nameAndSource(reference, scope);
      const identity = JSON.stringify([name, source]);
      const field = fields.get(identity) ?? { name, source, usedIn: [] };
      if (!field.usedIn.includes(label)) field.usedIn.push(label);
      fields.set(identity, field);
    }
    for (const child of elementsOf(node)) visit(child, scope);
  };
  visit(screen.packet, screenScope(design, screen));
  return [...fields.values()];
}

function notesOf(screen: Screen, packet: PacketNode, firstNumber: number): PageNote[] {
  return findAll(screen.packet, ({ note }) => note).map((at, index) => {
    const [label, summary] = [labelOf(at.node, definitionAt(at)), summaryOf(at.node)];
    return {
      number: firstNumber + index,
      element: summary === '' ? label : `${label} “${summary}”`,
      text: at.node.note ?? '',
      drawn: locateKey(packet, keyOf(at.node)),
    };
  });
}
