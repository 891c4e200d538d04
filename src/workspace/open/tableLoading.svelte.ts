import type { TableReading } from '../../design/data/readTable.ts';
import { updateScreen } from '../../design/edits/screens.ts';
import { addTable, updateTable } from '../../design/edits/tables.ts';
import type { Table } from '../../design/model/design.ts';
import { editor } from './openDesign.svelte.ts';
import { toasts } from '../base/notices.svelte.ts';
import { view } from '../../editor/app/view.svelte.ts';
import { reader } from '../../editor/workers/clients.ts';

interface Question {
  name: string;
  replaces: string | undefined;
  readings: TableReading[];
}

/** A design's first table goes to the open screen, which is almost always what is meant. */
export function createTable(table: Table): void {
  const added = addTable(editor.design, table);
  const isFirst = added.tables?.length === 1 && !editor.screen.rows;
  editor.edit(
    'Add table',
    isFirst ? updateScreen(added, editor.screenIndex, { rows: { table: table.name } }) : added,
  );
  view.tableIndex = (added.tables?.length ?? 1) - 1;
}

class TableLoading {
  /** Set while a file can be read in more than one way. */
  question = $state.raw<Question>();

  /** `replaces` names the table whose content it takes the place of. */
  async load(source: File | string, replaces?: string): Promise<void> {
    const fileName = typeof source === 'string' ? 'the pasted cells' : source.name;
    const name = typeof source === 'string' ? 'Table' : source.name.replace(/(?<=.)\.\w+$/, '');
    toasts.clearLasting();
    try {
      const { readings, repairs } = await view.whileShowing(
        `Reading ${fileName}`,
        reader().table(source),
      );
      for (const { message } of repairs) toasts.show({ message, isLasting: true });
      view.mode = 'data';
      this.question = { name, replaces, readings };
      if (readings.length === 1 && readings[0]) this.choose(readings[0]);
    } catch (error) {
      toasts.fail(`Cannot load ${fileName}`, error);
    }
  }

  choose({ columns, rows, title }: TableReading): void {
    if (!this.question) return;
    const { name, replaces } = this.question;
    this.question = undefined;
    if (title)
      toasts.show({
        message: `Left out "${title.slice(0, 80)}", above the header.`,
        isLasting: true,
      });
    if (replaces === undefined) createTable({ name, columns, rows });
    else
      editor.edit(
        'Load table',
        updateTable(editor.design, replaces, (table) => ({ ...table, columns, rows })),
      );
  }
}

export const tableLoading = new TableLoading();
