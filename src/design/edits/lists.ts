import { elementsOf, makeNode, textOf, type PacketNode } from '../../protocol/packet/node.ts';
import { withChildren, withFields } from '../../protocol/packet/tree.ts';
import { definitionOf, definitionOfKind } from '../../protocol/vocabulary/index.ts';
import { tableOf, type Design, type Screen } from '../model/design.ts';
import { idFromText, NameClaims, uniqueName } from '../model/names.ts';
import { isEqual } from '../model/plainData.ts';
import { filtersOf } from '../model/rowChoices.ts';
import { conditionOf } from './choices.ts';
import { hasGeneratedId, markIdGenerated } from './generatedIds.ts';

/**
 * Writes pasted lines or cells into the list that `parent` holds. The first line goes over the
 * item at `row`, from `column` on, and the others become new items after it.
 */
export function withPastedItems(
  parent: PacketNode,
  row: number,
  column: number,
  lines: readonly (readonly string[])[],
): PacketNode {
  const { list } = definitionOf(parent.type);
  if (!list) return parent;
  const items = itemsOf(parent);
  const replaced = items[row];
  const ids = new NameClaims(idsOf(items.filter((item) => item !== replaced)));

  const filled = lines.filter((cells) => cells.some((cell) => cell.trim() !== ''));
  const pasted = filled.map((cells, index) => {
    const item = index === 0 && replaced ? replaced : blankItem(parent);
    const values = valuesByColumn(list.columns.slice(column), cells);
    return list.columns.includes('id') ? pastedOption(item, values, ids) : withFields(item, values);
  });

  const children = parent.children ?? [];
  if (!replaced) return withChildren(parent, [...children, ...pasted]);
  return withChildren(
    parent,
    children.flatMap((child) => (child === replaced && pasted.length > 0 ? pasted : [child])),
  );
}

/** Cells beyond the last column join it, so that none is lost. */
function valuesByColumn(
  columns: readonly string[],
  cells: readonly string[],
): Record<string, string> {
  const values: Record<string, string> = {};
  columns.slice(0, cells.length).forEach((name, index) => {
    const end = index === columns.length - 1 ? cells.length : index + 1;
    values[name] = cells.slice(index, end).join(' ');
  });
  return values;
}

function pastedOption(
  option: PacketNode,
  values: Record<string, string>,
  ids: NameClaims,
): PacketNode {
  const givenId = values.id?.trim();
  if (givenId) return withFields(option, { ...values, id: ids.claim(givenId) });
  if (option.id && !hasGeneratedId(option)) {
    ids.claim(textOf(option, 'id'));
    return withFields(option, { ...values, id: option.id });
  }
  const id = ids.claim(idFromText(values.text ?? '', 'Option'));
  const named = withFields(option, { ...values, id });
  markIdGenerated(named);
  return named;
}

/** The options, rows or properties of an element that holds a list. */
export function itemsOf(parent: PacketNode): PacketNode[] {
  const { type } = definitionOfKind(definitionOf(parent.type).list?.kind ?? '');
  return elementsOf(parent).filter((child) => child.type === type);
}

export function blankItem(parent: PacketNode): PacketNode {
  const { kind = '', columns = [] } = definitionOf(parent.type).list ?? {};
  const blanks = Object.fromEntries(columns.map((name) => [name, '']));
  const { type, starter } = definitionOfKind(kind);
  const item = makeNode(type, { ...starter, ...blanks });
  if (type === 'Option') markIdGenerated(item);
  return item;
}

/** The id follows the text only while it is one that we made up, and nothing in `design` uses it. */
export function withOptionText(
  option: PacketNode,
  text: string,
  list: PacketNode,
  design?: Design,
): PacketNode {
  const isUsed = design?.screens.some((screen) => usesOption(design, screen, list, option));
  if (isUsed || !hasGeneratedId(option)) return withFields(option, { text });
  const others = elementsOf(list, 'Option').filter((other) => other !== option);
  const id = uniqueName(idFromText(text, 'Option'), idsOf(others));
  const renamed = withFields(option, { text, id });
  markIdGenerated(renamed);
  return renamed;
}

/** Whether the screen's sample chooses the option, or a filter or a flag looks for its id. */
function usesOption(design: Design, screen: Screen, list: PacketNode, option: PacketNode): boolean {
  if (screen.sample?.form?.some(({ id, value }) => id === list.id && value === option.id))
    return true;
  const isAny = filtersOf(design, screen).some(({ value, any }) => {
    return any === option.id && isEqual(value, { form: list.id });
  });
  if (isAny || conditionOf(option.selected)) return true;
  const table = tableOf(design, screen);
  const optionId = textOf(option, 'id').toLowerCase();
  if (!table || optionId === '') return false;
  return (screen.rows?.filters ?? []).some(({ column, value }) => {
    if (!('form' in value) || value.form !== list.id) return false;
    const index = table.columns.indexOf(column);
    return table.rows.some((row) => row[index]?.toLowerCase() === optionId);
  });
}

function idsOf(items: readonly PacketNode[]): string[] {
  return items.map((item) => textOf(item, 'id'));
}
