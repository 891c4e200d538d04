// Fetches the rows of a screen's repeats from data functions: one call for each, whatever the
// number of its parents.
import { cellOf, type Item, type ScreenData } from '../../design/answer/screenData.ts';
import { TooLarge } from '../../design/answer/size.ts';
import type { Design, Screen } from '../../design/model/design.ts';
import { isStatic } from '../../design/model/references.ts';
import { repeatOf, scopeInside } from '../../design/model/scopes.ts';
import { relatedRows } from '../../design/select/items.ts';
import { selectRows } from '../../design/select/selectRows.ts';
import { elementsOf, type PacketNode, type RowRepeat } from '../../protocol/packet/node.ts';
import { MAX_ELEMENTS } from '../../protocol/xml/limits.ts';
import { findRelatedRows, findRows, functionFor, rowQueryFor } from '../data/findRows.ts';
import type { DataFunctions, DataRequest } from '../data/rowQuery.ts';
import { listSelection } from './designSelections.ts';

export interface Loading {
  design: Design;
  screen: Screen;
  data: ScreenData;
  functions: DataFunctions;
  request: DataRequest;
}

export async function loadRepeats(
  loading: Loading,
  node: PacketNode = loading.screen.packet,
  parents: readonly Item[] = [loading.data.page],
): Promise<void> {
  if (isStatic(node)) return;
  const repeat = repeatOf(node);
  if (repeat?.over === 'rows') await loadRepeat(loading, repeat, parents);
  const items: Item[] = [];
  for (const parent of parents) {
    for (const item of loading.data.itemsOf(node, parent)) items.push(item);
    if (items.length > MAX_ELEMENTS) throw new TooLarge(loading.screen.name);
  }
  await Promise.all(elementsOf(node).map((child) => loadRepeats(loading, child, items)));
}

async function loadRepeat(
  { design, data, functions, request }: Loading,
  repeat: RowRepeat,
  parents: readonly Item[],
): Promise<void> {
  const { on, distinct } = repeat;
  if (!parents[0] || (repeat.table === undefined && !on)) return;
  const { table = '' } = scopeInside(design, parents[0], repeat);
  const find = functionFor(functions, table);
  if (!find) return;
  const query = rowQueryFor(listSelection(design, table, repeat), request);
  if (!on) {
    const { rows } = await findRows(find, query);
    for (const parent of parents) data.setRows(repeat, parent, rows);
    return;
  }
  const keyOf = (parent: Item): string => cellOf(parent, on.equals);
  const found = await findRelatedRows(find, query, on.column, parents.map(keyOf));
  for (const parent of parents) {
    const own = relatedRows(found, on.column, keyOf(parent));
    data.setRows(repeat, parent, selectRows(own, { distinct }, request).rows);
  }
}
