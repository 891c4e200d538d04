// Answers a query straight from a design, with rows from data functions or the sample tables.
import { filledPacket } from '../../design/answer/answer.ts';
import { ScreenData, type ScreenInput } from '../../design/answer/screenData.ts';
import { liveScreens, tableOf, type Design, type Screen } from '../../design/model/design.ts';
import { filledListIds } from '../../design/model/references.ts';
import { rowsOf } from '../../design/model/tableRows.ts';
import type { Page } from '../../design/select/selectRows.ts';
import type { Query } from '../../protocol/wire/query.ts';
import { writeXml } from '../../protocol/write/writeXml.ts';
import { chooseRows, findRows, functionFor, rowQueryFor } from '../data/findRows.ts';
import type { DataFunctions, DataRequest } from '../data/rowQuery.ts';
import { chooseScreen, NO_ROWS } from './chooseScreen.ts';
import { pageSelection, sortableProperties } from './designSelections.ts';
import { loadRepeats } from './repeatRows.ts';
import { fittedReply, needsFitting } from './sharePointReply.ts';
import { askedSelection, refuseOtherSearchTypes } from './sharePointRows.ts';

export interface ReplyOptions {
  compact?: boolean;
  functions?: DataFunctions;
}

/**
 * The XML of the reply, or undefined when no screen answers. Throws TooLarge or UnsupportedQuery.
 * Pass `exportedDesign(design)`, so that images have their web addresses.
 */
export async function replyXml(
  design: Design,
  query: Query,
  { compact, functions }: ReplyOptions = {},
): Promise<string | undefined> {
  const isSharePoint = design.target === 'sharepoint';
  if (isSharePoint) refuseOtherSearchTypes(query);
  const chosen = await chooseScreen(query, {
    screens: liveScreens(design),
    filledLists: filledListIds(design),
    findPage: (screen, request) => findPage(design, screen, request, functions ?? {}),
  });
  if (!chosen) return undefined;

  const { screen, request, page } = chosen;
  const table = tableOf(design, screen);
  const input: ScreenInput = { ...request, ...page, table, tables: design.tables };
  const data = new ScreenData(input);
  if (functions) await loadRepeats({ design, screen, data, functions, request });
  const packet = filledPacket(design, screen, input, data);
  const xml = writeXml(packet, { compact });
  if (!isSharePoint || !needsFitting(xml, query)) return xml;
  // Fitting parses the XML, and would take indentation for text.
  const unindented = compact ? xml : writeXml(packet, { compact: true });
  return fittedReply(unindented, query, { isPaged: !!screen.rows, indent: !compact });
}

async function findPage(
  design: Design,
  screen: Screen,
  request: DataRequest,
  functions: DataFunctions,
): Promise<Page> {
  let selection = pageSelection(design, screen);
  const table = tableOf(design, screen);
  if (!selection || !table) return NO_ROWS;
  if (design.target === 'sharepoint') {
    selection = askedSelection(selection, request, sortableProperties(design, screen));
  }
  const query = rowQueryFor(selection, request);
  const find = functionFor(functions, table.name);
  return find ? findRows(find, query) : chooseRows(rowsOf(table), query);
}
