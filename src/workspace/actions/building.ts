import { buildScreens, type Built } from '../../design/build/buildScreens.ts';
import { labelOf } from '../../design/build/columns.ts';
import type { ListStyle } from '../../design/build/lists.ts';
import { designForTables, withInnerTables } from '../../design/build/newDesign.ts';
import { usersOfTable } from '../../design/answer/dependents.ts';
import { removeTable } from '../../design/edits/tables.ts';
import { UNTITLED } from '../../design/model/create.ts';
import type { Design, Table } from '../../design/model/design.ts';
import { hasRemoteImages } from '../../design/model/images.ts';
import type { OpenDesign } from '../open/openDesign.svelte.ts';
import { TableLoading } from '../open/tableLoading.svelte.ts';

/** One undo step, which ends on the search list. */
export function addBuiltScreens(current: OpenDesign, table: Table, style?: ListStyle): void {
  const before = current.design;
  const built = buildScreens(before, table, style);
  const added = built.design.screens.filter((screen) => !before.screens.includes(screen));
  const isAllNew = added.length === built.design.screens.length;
  const name = isAllNew && before.name === UNTITLED ? labelOf(table.name) : before.name;
  const place = { mode: 'design', screenIndex: built.screenIndex, keys: [] } as const;
  if (!current.edit('Build screens', { ...built.design, name }, place)) return;

  current.feature(TableLoading).offer = undefined;
  // The addresses come from a file, so its images wait for consent.
  if (added.some(({ packet }) => hasRemoteImages(packet))) current.setAllowsImages(false);
  current.offerUndo(reportOf(built, added.length));
}

/** A blank design with the table and those inside it. With `isMove`, they leave the open one. */
export function splitOff(current: OpenDesign, table: Table, isMove: boolean): Design {
  const { design } = current;
  const tables = withInnerTables(design, table);
  const names = tables.map(({ name }) => name);
  if (isMove && names.every((name) => usersOfTable(design, name).length === 0)) {
    const without = names.reduce((rest, name) => removeTable(rest, name), design);
    current.edit('Move table', without, { tableIndex: 0 });
  }
  return designForTables(tables, design.target);
}

function reportOf({ prefix, addedColumn }: Built, count: number): string {
  const sentences = [`Built ${count} screens.`];
  if (prefix) sentences.push(`The list answers searches that start with "${prefix}".`);
  if (addedColumn) sentences.push(`Added the column "${addedColumn}" to tell the rows apart.`);
  return sentences.join(' ');
}
