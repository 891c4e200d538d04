import { type PacketNode } from '../../protocol/packet/node.ts';
import { withFields } from '../../protocol/packet/tree.ts';
import type { Target } from '../../protocol/vocabulary/definition.ts';
import { previewPacket } from '../answer/answer.ts';
import { addElements, rootOf } from '../edits/elements.ts';
import { blankPacket } from '../model/create.ts';
import { tableOf, type Design, type Screen } from '../model/design.ts';
import { screenScope, type Scope } from '../model/scopes.ts';
import {
  PATTERNS,
  SEARCHED_COLUMNS,
  type Filling,
  type Fillings,
  type Pattern,
} from './catalogue.ts';
import { bindSlots, columnFor, type Bound } from './slots.ts';

export function patternsFor(target: Target): Pattern[] {
  return PATTERNS.filter((pattern) => target === 'office' || pattern.sharePoint);
}

/** New elements for a place with that scope. If they show the screen's rows, they repeat. */
export function patternNodes(pattern: Pattern, design: Design, scope: Scope): PacketNode[] {
  const bound = pattern.slots && bindSlots(design, scope, pattern.slots);
  const make = design.target === 'sharepoint' ? pattern.sharePoint : pattern.office;
  const nodes = make?.(fillingsOf(pattern, bound)) ?? [];
  const repeats = bound && scope.unit === 'page';
  return repeats ? nodes.map((node) => withFields(node, { repeat: true })) : nodes;
}

function fillingsOf({ slots }: Pattern, bound: Bound | undefined): Fillings {
  const samples = Object.entries(slots ?? {}).map(([name, { sample }]): [string, Filling] => {
    return [name, { parts: [sample], value: sample, shown: {} }];
  });
  const fields = Object.entries(bound ?? {}).map(([name, columns]): [string, Filling] => {
    const parts = columns.flatMap((column, index) => (index === 0 ? [column] : [' ', column]));
    return [name, { parts, value: parts, shown: { showIf: columns[0] } }];
  });
  return Object.fromEntries(bound ? fields : samples) as Fillings;
}

/** Lets a text box filter the screen's rows, if one column clearly names them. */
export function rowsWithSearchBox(design: Design, screen: Screen, boxId: string): Screen['rows'] {
  const columns = (tableOf(design, screen)?.columns ?? []).map((column) => ({ column }));
  const { column } = columnFor(SEARCHED_COLUMNS, columns) ?? {};
  if (!screen.rows || column === undefined) return screen.rows;
  const filter = { column, test: 'contains', value: { form: boxId } } as const;
  return { ...screen.rows, filters: [...(screen.rows.filters ?? []), filter] };
}

/** A reply that holds just the pattern, as it would look with the screen's first row. */
export function patternPreview(pattern: Pattern, design: Design, screen: Screen): PacketNode {
  const { target } = design;
  const blank = blankPacket(target, '');
  const nodes = patternNodes(pattern, design, screenScope(design, screen));
  const packet = addElements(blank, nodes, rootOf(blank), target)?.packet ?? blank;
  return previewPacket(design, { ...screen, packet }, 1);
}
