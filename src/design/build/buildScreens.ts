// A search list, a detail screen and a no-results screen for a table.
import type { PacketNode, RowFilter } from '../../protocol/packet/node.ts';
import { updateFirst, withChildren, withFields } from '../../protocol/packet/tree.ts';
import { freePrefix } from '../edits/linkedScreen.ts';
import { isBlankScreen } from '../edits/screens.ts';
import { updateTable } from '../edits/tables.ts';
import { blankPacket, serviceIdOf } from '../model/create.ts';
import type { Design, Screen, Table } from '../model/design.ts';
import { newId } from '../model/ids.ts';
import { NameClaims, uniqueName } from '../model/names.ts';
import { lightText, rowBlocks, section } from './blocks.ts';
import { identifiesRows, isIdName } from './columns.ts';
import {
  contentOf,
  likelyStyle,
  officeResults,
  sharePointResults,
  type ListStyle,
  type RowLink,
} from './lists.ts';
import { planOf, shownColumns, titleText, type Plan } from './plan.ts';

export interface Built {
  design: Design;
  /** Where the search list is. */
  screenIndex: number;
  /** The start of the searches that it answers, where another screen answers all the rest. */
  prefix?: string;
  /** The column of row numbers that the table got, because no other tells its rows apart. */
  addedColumn?: string;
}

type Unnamed = Omit<Screen, 'id' | 'name'>;

const PAGE_SIZES: Record<ListStyle, number> = { headings: 10, documents: 10, links: 20 };

/** The screens take the place of a blank one. All others stay, and answer what they did. */
export function buildScreens(given: Design, source: Table, wanted?: ListStyle): Built {
  const { design, plan, key } = withKey(given, source);
  const isOffice = design.target === 'office';
  const style = isOffice && wanted ? wanted : likelyStyle(plan, design.target);
  const blank = design.screens.find((screen) => isReplaceable(design, screen));
  const kept = design.screens.filter((screen) => screen !== blank);
  const hasMainScreen = kept.some(({ when }) => when.kind === 'otherwise');
  const prefix = hasMainScreen ? freePrefix(design, `find ${source.name}`) : undefined;
  const link = { prefix: freePrefix(design, source.name), key };

  const names = new NameClaims(
    kept.map(({ name }) => name),
    ' ',
  );
  const named = (name: string, screen: Unnamed): Screen => {
    const fullName = hasMainScreen ? `${plan.label}: ${name.toLowerCase()}` : name;
    return { id: newId(), name: names.claim(fullName), ...screen };
  };
  const noResults = named('No results', noResultsScreen(design, plan));
  const rows = { table: source.name, whenEmpty: noResults.name };
  const results = isOffice ? officeResults(plan, style, link) : sharePointResults(plan, link);
  const list = named('Results', {
    when: prefix ? { kind: 'searchStartsWith', value: prefix } : { kind: 'otherwise' },
    rows: { ...rows, filters: [searchFilter(plan, key, !!prefix)], pageSize: PAGE_SIZES[style] },
    packet: packetOf(design, results),
  });
  const details = isOffice ? [named('Details', detailScreen(design, plan, link, rows))] : [];

  const screenIndex = blank ? design.screens.indexOf(blank) : kept.length;
  const screens = kept.toSpliced(screenIndex, 0, list, ...details, noResults);
  const addedColumn = source.columns.includes(key) ? undefined : key;
  return { design: { ...design, screens }, screenIndex, prefix, addedColumn };
}

/** A key that is unique only by chance, such as a price, is not used. */
function withKey(design: Design, table: Table): { design: Design; plan: Plan; key: string } {
  const plan = planOf(design, table);
  const [title, secondTitle] = plan.title;
  const ids = table.columns.filter((name) => isIdName(name) && name !== table.parent?.column);
  const candidates = title && !secondTitle ? [...ids, title.name] : ids;
  const key = candidates.find((column) => identifiesRows(table, column));
  if (key !== undefined) return { design, plan, key };

  const id = uniqueName('id', table.columns, ' ');
  const rows = table.rows.map((row, index) => [String(index + 1), ...row]);
  const numbered = { ...table, columns: [id, ...table.columns], rows };
  const changed = updateTable(design, table.name, () => numbered);
  return { design: changed, plan: planOf(changed, numbered), key: id };
}

/** Loading a design's first table gives it to the open screen, which leaves that as good as new. */
function isReplaceable(design: Design, screen: Screen): boolean {
  const { id, when, rows, name } = screen;
  const isUsed = design.screens.some(
    (other) => other.rows?.whenEmpty === name || other.alternativeOf === id,
  );
  const isSetUp = !!(rows?.filters ?? rows?.sort ?? rows?.pageSize ?? screen.alternativeOf);
  return when.kind === 'otherwise' && !isUsed && !isSetUp && isBlankScreen(design, screen);
}

function searchFilter(plan: Plan, key: string, hasPrefix: boolean): RowFilter {
  const searched = shownColumns(plan).filter((column) => {
    const isText = ['text', 'prose', 'email'].includes(column.holds) && column.filledShare > 0;
    return isText || plan.title.includes(column) || column.name === key;
  });
  const [column = key, ...orColumns] = searched.map(({ name }) => name);
  const value = { query: hasPrefix ? 'rest' : 'search' } as const;
  return { column, ...(orColumns.length > 0 && { orColumns }), test: 'hasWords', value };
}

function detailScreen(
  design: Design,
  plan: Plan,
  { prefix, key }: RowLink,
  rows: { table: string; whenEmpty: string },
): Unnamed {
  const filter: RowFilter = {
    column: key,
    test: 'equals',
    value: { query: 'rest' },
    isRequired: true,
  };
  const firstKey = plan.table.rows[0]?.[plan.table.columns.indexOf(key)] ?? '';
  const children: PacketNode[] = [
    { type: 'Insert' },
    { type: 'Copy' },
    { type: 'Data', text: titleText(plan) },
  ];
  const content = contentOf(plan, [
    section(titleText(plan), []),
    ...rowBlocks(plan),
    { type: 'HorizontalRule' },
    { type: 'Actions', text: 'Insert or copy', children },
  ]);
  return {
    when: { kind: 'searchStartsWith', value: prefix },
    rows: { ...rows, filters: [filter] },
    sample: { search: prefix + firstKey.trim() },
    packet: packetOf(design, [content]),
  };
}

function noResultsScreen(design: Design, plan: Plan): Unnamed {
  const screen = { when: { kind: 'never' }, sample: { search: 'unicorn' } } as const;
  if (design.target === 'sharepoint') {
    const blank = blankPacket(design.target, serviceIdOf(design));
    const packet = updateFirst(blank, ['Response'], (response) => {
      return withFields(response, { status: 'ERROR_NO_RESULTS_FOUND', children: undefined });
    });
    return { ...screen, packet };
  }
  const search: PacketNode = { type: 'Char', text: [{ query: 'rest' }], bold: true };
  const children: PacketNode[] = [
    { type: 'P', children: [`Nothing in ${plan.label} matches `, search, '.'] },
    { type: 'P', children: [lightText('Try fewer words, or a part of a word.')] },
  ];
  return { ...screen, packet: packetOf(design, [{ type: 'Content', children }]) };
}

function packetOf(design: Design, results: PacketNode[]): PacketNode {
  const blank = blankPacket(design.target, serviceIdOf(design));
  return updateFirst(blank, ['Response', 'Range'], (range) => {
    return withChildren(range, [{ type: 'Results', children: results }]);
  });
}
