import type { ListStyle } from '../design/build/lists.ts';
import type { Table } from '../design/model/design.ts';
import { addBuiltScreens, splitOff } from './actions/building.ts';
import type { Workspace } from './workspace.svelte.ts';

/** Builds a table's screens in a new design. With `isMove`, the table leaves the open one. */
export function buildInNewDesign(
  workspace: Workspace,
  table: Table,
  { style, isMove }: { style?: ListStyle; isMove: boolean },
): void {
  const design = splitOff(workspace.current, table, isMove);
  workspace.add(design, { allowsImages: true });
  addBuiltScreens(workspace.current, design.tables?.[0] ?? table, style);
}
