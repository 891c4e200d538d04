import { withOptionTexts } from '../../design/select/optionIds.ts';
import { restOfSearch, route, type Trigger } from '../../design/select/routing.ts';
import type { Page } from '../../design/select/selectRows.ts';
import type { Query } from '../../protocol/wire/query.ts';
import type { DataRequest } from '../data/rowQuery.ts';

export interface RoutedScreen {
  name: string;
  when: Trigger;
  /** `whenEmpty` names the screen that answers instead when no row is found. */
  rows?: { whenEmpty?: string };
}

interface Choices<Screen> {
  screens: readonly Screen[];
  /** The ids of the lists whose options are filled from a column. */
  filledLists: readonly string[];
  findPage: (screen: Screen, request: DataRequest) => Promise<Page>;
}

export interface Chosen<Screen> {
  screen: Screen;
  request: DataRequest;
  page: Page;
}

export const NO_ROWS: Page = { rows: [], startAt: 1, total: 0 };

/** The screen that answers a query, with its page of rows. */
export async function chooseScreen<Screen extends RoutedScreen>(
  query: Query,
  { screens, filledLists, findPage }: Choices<Screen>,
): Promise<Chosen<Screen> | undefined> {
  const screen = route(screens, query);
  if (!screen) return undefined;
  const form = withOptionTexts(query.form, filledLists);
  // `rest` stands first because Node 20 is slow to add a key after a spread.
  const request = { rest: restOfSearch(screen.when, query.search), ...query, form };
  const page = await findPage(screen, request);
  const standIn = page.total === 0 && screens.find(({ name }) => name === screen.rows?.whenEmpty);
  if (!standIn) return { screen, request, page };
  return { screen: standIn, request, page: await findPage(standIn, request) };
}
