import { restOfSearch, route, type Trigger } from '../../../design/select/routing.ts';
import type { Page, Row as FlatRow, RowRequest } from '../../../design/select/selectRows.ts';
import type { Query } from '../../../protocol/wire/query.ts';
import { loadLists, type ListPlan } from './lists.ts';

type Request = Query & RowRequest;

export interface ScreenDefinition<Row> {
  name: string;
  when: Trigger;
  findRows?: (request: RowRequest) => Promise<Page<Row>>;
  /** The screen that answers instead when there are no rows. */
  whenEmpty?: string;
  write: (input: Request & Page<Row>) => string;
}

/** A screen whose writer takes more than the page of rows. */
export interface NestedScreenDefinition<Input> extends Omit<ScreenDefinition<FlatRow>, 'write'> {
  lists: readonly ListPlan[];
  write: (input: Input) => string;
}

export interface Screen extends Pick<ScreenDefinition<unknown>, 'name' | 'when' | 'whenEmpty'> {
  load: (request: Request) => Promise<{ isEmpty: boolean; write: () => string | Promise<string> }>;
}

/** Ties a writer to its rows, so that the compiler checks that they fit. */
export function defineScreen<Row = never>(definition: ScreenDefinition<Row>): Screen {
  const { findRows, write, ...routing } = definition;
  return {
    ...routing,
    async load(request) {
      const page = (await findRows?.(request)) ?? emptyPage();
      return { isEmpty: page.total === 0, write: () => write({ ...request, ...page }) };
    },
  };
}

/** The lists are loaded only once it is certain that this screen answers. */
export function defineNestedScreen<Input>(definition: NestedScreenDefinition<Input>): Screen {
  const { findRows, lists, write, ...routing } = definition;
  return {
    ...routing,
    async load(request) {
      const page = (await findRows?.(request)) ?? emptyPage();
      return {
        isEmpty: page.total === 0,
        async write() {
          const loaded = await loadLists(lists, page.rows, request);
          // The lists and the writer's Input were generated from the same plan.
          return write({ ...request, ...page, count: page.rows.length, ...loaded } as Input);
        },
      };
    },
  };
}

function emptyPage(): Page<never> {
  return { rows: [], startAt: 1, total: 0 };
}

/** The ResponsePacket for one query, or undefined when no screen answers it. */
export async function answer(screens: Screen[], query: Query): Promise<string | undefined> {
  const screen = route(screens, query);
  if (!screen) return undefined;
  const request = { ...query, rest: restOfSearch(screen.when, query.search) };
  const loaded = await screen.load(request);
  const standIn = loaded.isEmpty && screens.find(({ name }) => name === screen.whenEmpty);
  return (standIn ? await standIn.load(request) : loaded).write();
}
