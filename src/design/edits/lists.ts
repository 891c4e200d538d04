import { elementsOf, type PacketNode } from '../../protocol/packet/node.ts';
import { definitionOf } from '../../protocol/vocabulary/index.ts';
import { idFromText, uniqueName } from '../model/names.ts';
import { withChildren, withFields } from '../../protocol/packet/tree.ts';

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
  const items = elementsOf(parent, list.type);
  const replaced = items[row];
  const taken = new Set(items.filter((item) => item !== replaced).map((item) => String(item.id)));
  const columns = list.columns.slice(column);

  const filled = lines.filter((cells) => cells.some((cell) => cell.trim() !== ''));
  const pasted = filled.map((cells, index) => {
    const given = columns.slice(0, cells.length).map((name, at) => {
      // Cells beyond the last column join it, so that none is lost.
      return [name, at === columns.length - 1 ? cells.slice(at).join(' ') : cells[at]];
    });
    const values: Record<string, string> = Object.fromEntries(given);
    if (list.columns.includes('id')) {
      values.id = uniqueName(values.id?.trim() || idFromText(values.text ?? '', 'Option'), taken);
      taken.add(values.id);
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

export function blankItem(parent: PacketNode): PacketNode {
  const { type = '', columns = [] } = definitionOf(parent.type).list ?? {};
  const blanks = Object.fromEntries(columns.map((name) => [name, '']));
  return { type, ...definitionOf(type).starter, ...blanks };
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
