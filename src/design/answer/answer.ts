import {
  displayText,
  firstElement,
  type FieldName,
  type PacketNode,
} from '../../protocol/packet/node.ts';
import { updateFirst, withFields } from '../../protocol/packet/tree.ts';
import { SUCCESS } from '../../protocol/vocabulary/statuses.ts';
import type { Query } from '../../protocol/wire/query.ts';
import { tableOf, type Design, type Screen, type Table } from '../model/design.ts';
import { restOfSearch, route } from '../select/routing.ts';
import { selectRows, type Row } from '../select/selectRows.ts';
import { resolve, type ScreenInput } from './resolve.ts';

export interface Answer {
  screen: Screen;
  packet: PacketNode;
  /** How many rows the page has, whatever `maxRows` was. */
  rowCount: number;
}

/** What the designed service replies to a query, or undefined when no screen answers it. */
export function answer(design: Design, query: Query, maxRows?: number): Answer | undefined {
  let screen = route(design.screens, query);
  if (!screen) return undefined;
  let input = inputFor(design, screen, query);

  const standInName = input.total === 0 ? screen.rows?.whenEmpty : undefined;
  const standIn = design.screens.find((candidate) => candidate.name === standInName);
  if (standIn) {
    screen = standIn;
    // It answers for the first screen, so it sees the same rest of the search text.
    input = inputFor(design, standIn, query, input.rest);
  }
  const packet = render(design, screen, { ...input, maxRows });
  return { screen, packet, rowCount: input.rows.length };
}

/** The packet that the preview draws and the XML export writes. */
export function previewPacket(design: Design, screen: Screen, maxRows?: number): PacketNode {
  return render(design, screen, { ...sampleInput(design, screen), maxRows });
}

export function sampleInput(design: Design, screen: Screen): ScreenInput {
  return inputFor(design, screen, sampleQuery(screen));
}

export function sampleQuery(screen: Screen): Query {
  const response = firstElement(screen.packet, 'Response');
  const echoed = (field: FieldName): string | undefined => {
    const value = response?.[field];
    return value === undefined ? undefined : displayText(value);
  };
  const { when, sample } = screen;
  const triggerText =
    when.kind === 'searchIs' || when.kind === 'searchStartsWith' ? when.value : '';
  return {
    domain: echoed('domain'),
    queryId: echoed('queryId'),
    search: sample?.search ?? triggerText,
    form: Object.fromEntries((sample?.form ?? []).map(({ id, value }) => [id, value])),
  };
}

/** The screen's packet with the paging numbers of its first Range bound to its rows. */
export function templateOf(screen: Screen): PacketNode {
  if (!screen.rows) return screen.packet;
  return updateFirst(screen.packet, ['Response', 'Range'], (range) => {
    return withFields(range, {
      startAt: [{ query: 'startAt' }],
      count: [{ query: 'count' }],
      totalAvailable: [{ query: 'total' }],
    });
  });
}

/** What the first Response says when the query had no domain: SharePoint's errors say ''. */
export function fallbackDomain(design: Design, screen: Screen): string | undefined {
  const status = firstElement(screen.packet, 'Response')?.status;
  return design.target === 'sharepoint' && status !== SUCCESS ? '' : undefined;
}

const rowObjects = new WeakMap<Table, Row[]>();

function rowsOf(table: Table): Row[] {
  let rows = rowObjects.get(table);
  if (!rows) {
    rows = table.rows.map((cells) => {
      return Object.fromEntries(table.columns.map((column, index) => [column, cells[index] ?? '']));
    });
    rowObjects.set(table, rows);
  }
  return rows;
}

function inputFor(
  design: Design,
  screen: Screen,
  query: Query,
  rest: string = restOfSearch(screen.when, query.search),
): ScreenInput {
  const { domain, queryId, search, form, startAt } = query;
  const table = tableOf(design, screen);
  const request = { search, rest, form, startAt };
  const page = selectRows(table ? rowsOf(table) : [], screen.rows ?? {}, request);
  return { domain, queryId, search, rest, form, ...page };
}

/** The first Response echoes the query's domain and id; without them it leaves them out. */
function render(design: Design, screen: Screen, input: ScreenInput): PacketNode {
  const domain = input.domain ?? fallbackDomain(design, screen);
  return updateFirst(resolve(templateOf(screen), input), ['Response'], (response) => {
    return withFields(response, { domain, queryId: input.queryId });
  });
}
