import { keyOf } from '../../protocol/packet/identity.ts';
import {
  displayText,
  firstElement,
  type FieldName,
  type PacketNode,
} from '../../protocol/packet/node.ts';
import { updateFirst, withFields } from '../../protocol/packet/tree.ts';
import { locateKey, type Located } from '../../protocol/packet/walk.ts';
import { SUCCESS } from '../../protocol/vocabulary/statuses.ts';
import type { Query } from '../../protocol/wire/query.ts';
import { liveScreens, MAX_ROWS_SHOWN, tableOf, type Design, type Screen } from '../model/design.ts';
import { filledListIds, isStatic } from '../model/references.ts';
import { kindsFor, rowsOf } from '../model/tableRows.ts';
import { withOptionTexts } from '../select/optionIds.ts';
import { restOfSearch, route, type Trigger } from '../select/routing.ts';
import { remember } from '../select/rows.ts';
import { selectRows } from '../select/selectRows.ts';
import { Resolver, type Wanted } from './resolve.ts';
import { ScreenData, type ScreenInput } from './screenData.ts';
import { fitsLimits, TooLarge } from './size.ts';

export interface Answer {
  screen: Screen;
  packet: PacketNode;
  /** How many rows the page has, whatever `maxRows` was. */
  rowCount: number;
}

/**
 * What the designed service replies to a query, or undefined when no screen answers it.
 * Without `maxRows`, a reply past the limits throws TooLarge.
 */
export function answer(design: Design, query: Query, maxRows?: number): Answer | undefined {
  let screen = route(liveScreens(design), query);
  if (!screen) return undefined;
  let input = inputFor(design, screen, query);

  const standInName = input.total === 0 ? screen.rows?.whenEmpty : undefined;
  const standIn = design.screens.find((candidate) => candidate.name === standInName);
  if (standIn) {
    screen = standIn;
    // It answers for the first screen, so it sees the same rest of the search text.
    input = inputFor(design, standIn, query, input.rest);
  }
  const data = new ScreenData(input);
  if (maxRows === undefined) refuseTooLarge(screen, data);
  const packet = render(design, screen, input, new Resolver(data, { maxRows }));
  return { screen, packet, rowCount: input.rows.length };
}

/** The whole reply of a screen whose rows were found elsewhere. Past the limits: TooLarge. */
export function filledPacket(
  design: Design,
  screen: Screen,
  input: ScreenInput,
  data: ScreenData,
): PacketNode {
  refuseTooLarge(screen, data);
  return render(design, screen, input, new Resolver(data));
}

/** The screen filled with its sample. Without `maxRows`, a reply past the limits throws TooLarge. */
export function previewPacket(design: Design, screen: Screen, maxRows?: number): PacketNode {
  const { input, data } = sampleOf(design, screen);
  if (maxRows === undefined) refuseTooLarge(screen, data);
  return render(design, screen, input, new Resolver(data, { maxRows }));
}

export interface Draft {
  packet: PacketNode;
  /** Whether items were left out to keep drawing quick. */
  isCut: boolean;
}

/** What the canvas draws: the preview, with placeholders where there is no data. */
export function draftOf(design: Design, screen: Screen): Draft {
  const { input, drafter, drafts } = sampleOf(design, screen);
  const draft = drafts.get(screen.packet) ?? {
    packet: render(design, screen, input, drafter),
    isCut: drafter.isCut,
  };
  drafts.set(screen.packet, draft);
  return draft;
}

/** `draft`, with the element as a placeholder if the sample hides it. */
export function draftShowing(design: Design, screen: Screen, draft: Draft, at: Located): Draft {
  const isHidden = (key: number): boolean => !locateKey(draft.packet, key);
  if (isStatic(screen.packet) || !isHidden(keyOf(at.node))) return draft;
  const path = [...at.ancestors, at.node].map(keyOf);
  const wanted = { path: new Set(path), hidden: path.filter(isHidden) };
  const { input, drafter } = sampleOf(design, screen);
  const packet = render(design, screen, input, drafter, wanted);
  return { packet, isCut: drafter.isCut };
}

export function isTooLarge(design: Design, screen: Screen): boolean {
  return !fitsLimits(screen.packet, sampleData(design, screen));
}

export function sampleInput(design: Design, screen: Screen): ScreenInput {
  return sampleOf(design, screen).input;
}

export function sampleData(design: Design, screen: Screen): ScreenData {
  return sampleOf(design, screen).data;
}

interface Sample {
  /** All that the input depends on, besides the tables. */
  settings: string;
  input: ScreenInput;
  data: ScreenData;
  drafter: Resolver;
  /** By template, so that a screen that was not edited is not drawn again. */
  drafts: WeakMap<PacketNode, Draft>;
}

// Kept with the trigger, which outlives edits to the packet, so typing does not search again.
const samples = new WeakMap<Trigger, Sample>();

function sampleOf(design: Design, screen: Screen): Sample {
  // The board asks this of every screen after every keystroke.
  const settings =
    remember(screen, 'sample', () => JSON.stringify([sampleQuery(screen), screen.rows])) +
    remember(design, 'sample', () => JSON.stringify([design.target, filledListIds(design)]));
  const known = samples.get(screen.when);
  if (known?.settings === settings && known.input.tables === design.tables) return known;
  const input = inputFor(design, screen, sampleQuery(screen));
  const data = new ScreenData(input);
  const drafter = new Resolver(data, { maxRows: MAX_ROWS_SHOWN, isDraft: true });
  const sample: Sample = { settings, input, data, drafter, drafts: new WeakMap() };
  samples.set(screen.when, sample);
  return sample;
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

function inputFor(
  design: Design,
  screen: Screen,
  query: Query,
  rest: string = restOfSearch(screen.when, query.search),
): ScreenInput {
  const { domain, queryId, search, startAt } = query;
  const form = withOptionTexts(query.form, filledListIds(design));
  const table = tableOf(design, screen);
  const selection = screen.rows ?? {};
  const request = { search, rest, form, startAt };
  const kinds = table && kindsFor(table, selection);
  const page = selectRows(table ? rowsOf(table) : [], selection, request, kinds);
  return { domain, queryId, search, rest, form, ...page, table, tables: design.tables };
}

function refuseTooLarge(screen: Screen, data: ScreenData): void {
  if (!fitsLimits(screen.packet, data)) throw new TooLarge(screen.name);
}

/** The first Response echoes the query's domain and id; without them it leaves them out. */
function render(
  design: Design,
  screen: Screen,
  input: ScreenInput,
  resolver: Resolver,
  wanted?: Wanted,
): PacketNode {
  const domain = input.domain ?? fallbackDomain(design, screen);
  return updateFirst(resolver.resolve(templateOf(screen), wanted), ['Response'], (response) => {
    return withFields(response, { domain, queryId: input.queryId });
  });
}
