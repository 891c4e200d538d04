import { restOfSearch, route, type Trigger } from '../../../design/select/routing.ts';
import type { Page, RowRequest } from '../../../design/select/selectRows.ts';
import type { Query } from '../../../protocol/wire/query.ts';

type Request = Query & RowRequest;

export interface ScreenDefinition<Row> {
  name: string;
  when: Trigger;
  findRows?: (request: RowRequest) => Promise<Page<Row>>;
  /** The screen that answers instead when there are no rows. */
  whenEmpty?: string;
  write: (input: Request & Page<Row>) => string;
}

export interface Screen extends Pick<ScreenDefinition<unknown>, 'name' | 'when' | 'whenEmpty'> {
  load: (request: Request) => Promise<{ isEmpty: boolean; write: () => string }>;
}

/** Ties a writer to its rows, so that the compiler checks that they fit. */
export function defineScreen<Row = never>(definition: ScreenDefinition<Row>): Screen {
  const { findRows, write, ...routing } = definition;
  return {
    ...routing,
    async load(request) {
      const page = (await findRows?.(request)) ?? { rows: [], startAt: 1, total: 0 };
      return { isEmpty: page.total === 0, write: () => write({ ...request, ...page }) };
    },
  };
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
