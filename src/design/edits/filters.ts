import {
  childrenOf,
  displayText,
  elementsOf,
  isTemplate,
  textOf,
  type FilterTest,
  type PacketNode,
  type Repeat,
  type RowFilter,
} from '../../protocol/packet/node.ts';
import {
  mapTree,
  updateAt,
  withChildren,
  withFields,
  type NodeChange,
} from '../../protocol/packet/tree.ts';
import { locatePath, type Path } from '../../protocol/packet/walk.ts';
import { screenAt, tableNamed, type Design, type Screen, type Table } from '../model/design.ts';
import { uniqueName } from '../model/names.ts';
import { isEqual } from '../model/plainData.ts';
import { controlNamed, controlsOf } from '../model/references.ts';
import { rowChoicesOf } from '../model/rowChoices.ts';
import { rowsOf } from '../model/tableRows.ts';
import { kindOf } from '../select/kinds.ts';
import { conditionOf } from './choices.ts';
import { updatePacket } from './screens.ts';

const ANY_TEXT = /^\W*(any|all)\b|^\W*$/i;

/** A screen that is reached by a prefix shows one thing, so its first filter needs an exact id. */
export function newFilter(screen: Screen, table: Table | undefined, isFirst: boolean): RowFilter {
  const column = table?.columns[0] ?? '';
  if (screen.when.kind === 'searchStartsWith' && isFirst) {
    return { column, test: 'equals', value: { query: 'rest' }, isRequired: true };
  }
  return { column, test: 'contains', value: { query: 'search' } };
}

export function withTest(filter: RowFilter, test: FilterTest): RowFilter {
  return { ...filter, test, byValue: test === 'equals' || undefined };
}

/** A checkbox has no text to compare, so it switches the filter on. A list asks for an exact match. */
export function withSource(
  design: Design,
  table: Table | undefined,
  filter: RowFilter,
  value: RowFilter['value'],
): RowFilter {
  const next = { ...filter, value, any: undefined };
  const control = 'form' in value ? controlNamed(design, value.form) : undefined;
  if (control?.type === 'Checkbox') {
    const kind = table ? kindOf(rowsOf(table), filter.column, table.kinds) : 'text';
    const isCount = kind === 'decimalPoint' || kind === 'decimalComma';
    const switched = {
      ...next,
      onlyIf: textOf(control, 'id'),
      value: { text: isCount ? '1' : 'yes' },
    };
    return withTest(switched, isCount ? 'atLeast' : 'equals');
  }
  if (!control || !isList(control)) return next;
  const exact = filter.test === 'contains' ? withTest(next, 'equals') : next;
  return { ...exact, any: likelyAnyOption(control) };
}

export function isList({ type }: PacketNode): boolean {
  return type === 'Listbox' || type === 'RadioGroup';
}

/** The id of a first option that is called "Any", "All" or the like. */
export function likelyAnyOption(list: PacketNode): string | undefined {
  const [{ id, text } = {}] = elementsOf(list, 'Option');
  const isAny =
    typeof id === 'string' && id !== '' && !isTemplate(text) && ANY_TEXT.test(displayText(text));
  return isAny ? id : undefined;
}

/** Puts an "Any" option first in the list, wherever the list stands, and tells its filters. */
export function addAnyOption(design: Design, listId: string): Design {
  const lists = controlsOf(design).filter(({ id }) => id === listId);
  const taken = lists.flatMap((list) => elementsOf(list)).map((option) => textOf(option, 'id'));
  const id = uniqueName('Any', taken);
  const added = mapElements(design, (node) => {
    if (!lists.includes(node)) return node;
    return withChildren(node, [{ type: 'Option', id, text: 'Any' }, ...childrenOf(node)]);
  });
  return setAnyOption(added, listId, id);
}

/** Gives the list's options whose id is empty an id, and keeps them letting every row pass. */
export function nameAnyOption(design: Design, listId: string): Design {
  const options = controlsOf(design).flatMap((list) =>
    list.id === listId ? elementsOf(list) : [],
  );
  const id = uniqueName(
    'Any',
    options.map((option) => textOf(option, 'id')),
  );
  const named = mapElements(design, (node) => {
    return node.id === '' && options.includes(node) ? withFields(node, { id }) : node;
  });
  return setAnyOption(named, listId, id);
}

export function setAnyOption(design: Design, listId: string, any: string): Design {
  return mapFilters(design, (filter) => {
    return isEqual(filter.value, { form: listId }) ? { ...filter, any } : filter;
  });
}

/** Changes the filters of every screen and of every repeat. */
export function mapFilters(
  design: Design,
  change: (filter: RowFilter, table: Table | undefined) => RowFilter,
): Design {
  const screens = design.screens.map((screen) => {
    let next = screen;
    for (const { choice, table, path } of rowChoicesOf(design, screen)) {
      const filters = choice.filters?.map((filter) => change(filter, tableNamed(design, table)));
      if (isEqual(filters, choice.filters)) continue;
      if (path) {
        const repeat: Repeat = { ...choice, over: 'rows', filters };
        next = {
          ...next,
          packet: updateAt(next.packet, path, (node) => withFields(node, { repeat })),
        };
      } else {
        next = { ...next, rows: next.rows && { ...next.rows, filters } };
      }
    }
    return next;
  });
  return { ...design, screens };
}

function mapElements(design: Design, change: NodeChange): Design {
  const screens = design.screens.map((screen) => {
    const packet = mapTree(screen.packet, change);
    return packet === screen.packet ? screen : { ...screen, packet };
  });
  return { ...design, screens };
}

/** Gives an option another id, and follows it in its own flag, in filters and in sample queries. */
export function renameOption(design: Design, screen: number, path: Path, to: string): Design {
  const at = locatePath(screenAt(design, screen).packet, path);
  const list = at?.ancestors.at(-1);
  if (!at || !list) return design;
  const from = at.node.id;
  const flag = conditionOf(at.node.selected);
  const isOwnFlag = flag && 'value' in flag && flag.value === from;
  const selected = isOwnFlag ? [{ if: { ...flag, value: to } }] : at.node.selected;
  const renamed = updatePacket(design, screen, (packet) => {
    return updateAt(packet, path, (option) => withFields(option, { id: to, selected }));
  });

  const namesakes = controlsOf(renamed).filter(({ id }) => id === list.id);
  if (namesakes.some((each) => elementsOf(each).some(({ id }) => id === from))) return renamed;
  const followed = mapFilters(renamed, (filter) => {
    const isAny = filter.any === from && isEqual(filter.value, { form: list.id });
    return isAny ? { ...filter, any: to } : filter;
  });
  const screens = followed.screens.map((each) => {
    const form = each.sample?.form?.map((entry) => {
      return entry.id === list.id && entry.value === from ? { ...entry, value: to } : entry;
    });
    return isEqual(form, each.sample?.form) ? each : { ...each, sample: { ...each.sample, form } };
  });
  return { ...followed, screens };
}
