import { elementsOf, makeNode, type PacketNode } from '../../protocol/packet/node.ts';
import { withChildren, withFields } from '../../protocol/packet/tree.ts';
import { definitionOf, definitionOfKind } from '../../protocol/vocabulary/index.ts';
import { idFromText, NameClaims, uniqueName } from '../model/names.ts';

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
  const ids = new NameClaims(items.filter((item) => item !== replaced).map(({ id }) => String(id)));
  const columns = list.columns.slice(column);

  const filled = lines.filter((cells) => cells.some((cell) => cell.trim() !== ''));
  const pasted = filled.map((cells, index) => {
    const given = columns.slice(0, cells.length).map((name, at) => {
      // Cells beyond the last column join it, so that none is lost.
      return [name, at === columns.length - 1 ? cells.slice(at).join(' ') : cells[at]];
    });
    const values: Record<string, string> = Object.fromEntries(given);
    if (list.columns.includes('id')) {
      values.id = ids.claim(values.id?.trim() || idFromText(values.text ?? '', 'Option'));
    }
    return withFields(index === 0 && replaced ? replaced : blankItem(parent), values);
  });

  const children = parent.children ?? [];
  if (!replaced) return withChildren(parent, [...children, ...pasted]);
  return withChildren(
    parent,
    children.flatMap((child) => (child === replaced && pasted.length > 0 ? pasted : [child])),
  );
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
  return makeNode(type, { ...starter, ...blanks });
}

/** An option's id follows its text until the author gives it one of their own. */
export function withOptionText(option: PacketNode, text: string, list: PacketNode): PacketNode {
  const generated = idFromText(String(option.text ?? ''), 'Option');
  const follows =
    String(option.id ?? generated).replace(/\d+$/, '') === generated.replace(/\d+$/, '');
  const others = elementsOf(list, option.type).filter((other) => other !== option);
  const id = uniqueName(idFromText(text, 'Option'), new Set(others.map(({ id }) => String(id))));
  return withFields(option, follows ? { text, id } : { text });
}
