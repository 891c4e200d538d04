// Joins each screen's rows to its writer.
import type { Page } from '../../../design/select/selectRows.ts';
import type { ServiceSettings } from '../../../protocol/wire/registration.ts';
import { MAX_ELEMENTS } from '../../../protocol/xml/limits.ts';
import { NO_ROWS, type RoutedScreen } from '../../../service/answer/chooseScreen.ts';
import { askedSelection, type SortableProperty } from '../../../service/answer/sharePointRows.ts';
import { findRows, rowQueryFor, type TableSelection } from '../../../service/data/findRows.ts';
import type { ChosenRows, DataFunctions, DataRequest } from '../../../service/data/rowQuery.ts';
import { textRows } from '../../../service/data/textRows.ts';
import { loadLists, type ListPlan } from './lists.ts';
import { functionOrSample } from './sampleTable.ts';

/** Takes over one screen: it filters, sorts and pages by itself, whatever the design says. */
export type PageFunction = (request: DataRequest) => Promise<FoundPage> | FoundPage;

type FoundPage = ChosenRows<object> & { startAt?: number };

export interface Screen extends RoutedScreen {
  rows?: TableSelection & { whenEmpty?: string };
  /** The properties that a SharePoint query may sort by. */
  sortable?: readonly SortableProperty[];
  findPage?: PageFunction;
  tables?: DataFunctions;
  /** How the rows become the lists that the writer takes. */
  lists?: readonly ListPlan[];
  /** Its input was generated from the same plan as `lists`. */
  write: (input: never) => string;
}

export interface ServiceDefinition {
  settings: ServiceSettings;
  screens: readonly Screen[];
  target?: 'office' | 'sharepoint';
  /** The ids of the lists whose options are filled from a column. */
  filledLists?: readonly string[];
  /** The files of the `images` folder that are served. */
  images?: readonly string[];
}

export async function pageOf(screen: Screen, request: DataRequest): Promise<Page> {
  const { rows: selection, sortable, findPage, tables } = screen;
  if (!selection) return NO_ROWS;
  if (findPage) {
    const { rows, startAt = 1, total = rows.length } = await findPage(request);
    return { rows: [...textRows(rows)], startAt, total };
  }
  const asked = sortable ? askedSelection(selection, request, sortable) : selection;
  return findRows(functionOrSample(tables, selection.table), rowQueryFor(asked, request));
}

export async function write(screen: Screen, request: DataRequest, page: Page): Promise<string> {
  const { name, lists = [], tables } = screen;
  const count = page.rows.length;
  if (count > MAX_ELEMENTS) {
    throw new Error(`The screen "${name}" got ${count} rows. Set its rows per page in the design.`);
  }
  const loaded = await loadLists(lists, page.rows, { request, tables });
  // Node 20 takes several times as long to spread these.
  return screen.write(Object.assign({}, request, page, { count }, loaded) as never);
}
