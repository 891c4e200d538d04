import type { TableReading } from '../../design/data/readTable.ts';
import { updateScreen } from '../../design/edits/screens.ts';
import { addTable, updateTable } from '../../design/edits/tables.ts';
import type { Table } from '../../design/model/design.ts';
import type { OpenDesign } from './openDesign.svelte.ts';

interface Question {
  name: string;
  /** The table whose content it takes the place of. */
  replaces: string | undefined;
  readings: TableReading[];
}

/** Brings tables into one design, and asks where a file can be read in more than one way. */
export class TableLoading {
  question = $state.raw<Question>();
  readonly #current: OpenDesign;

  constructor(current: OpenDesign) {
    this.#current = current;
  }

  async load(source: File | string, replaces?: string): Promise<void> {
    const { notices, environment } = this.#current;
    const fileName = typeof source === 'string' ? 'the pasted cells' : source.name;
    const name = typeof source === 'string' ? 'Table' : source.name.replace(/(?<=.)\.\w+$/, '');
    notices.clearOutdated();
    try {
      const { readings, repairs } = await notices.during(
        `Reading ${fileName}`,
        environment.reader.table(source),
      );
      for (const { message } of repairs) notices.show({ message, isLasting: true });
      this.#current.mode = 'data';
      this.question = { name, replaces, readings };
      if (readings.length === 1 && readings[0]) this.choose(readings[0]);
    } catch (error) {
      notices.fail(`Cannot load ${fileName}`, error);
    }
  }

  choose({ columns, rows, title }: TableReading): void {
    const current = this.#current;
    if (!this.question) return;
    const { name, replaces } = this.question;
    this.question = undefined;
    if (title) {
      current.notices.show({
        message: `Left out "${title.slice(0, 80)}", above the header.`,
        isLasting: true,
      });
    }
    const replaced = current.design.tables?.find((table) => table.name === replaces);
    if (!replaced) return this.add({ name, columns, rows });
    current.edit(
      'Load table',
      updateTable(current.design, replaced.name, (table) => ({ ...table, columns, rows })),
    );
  }

  /** A design's first table goes to the open screen, which is almost always what is meant. */
  add(table: Table): void {
    const { design, screen, screenIndex } = this.#current;
    const tableIndex = design.tables?.length ?? 0;
    const added = addTable(design, table);
    const isFirst = tableIndex === 0 && !screen.rows;
    const bound = isFirst
      ? updateScreen(added, screenIndex, { rows: { table: table.name } })
      : added;
    this.#current.edit('Add table', bound, { tableIndex });
  }
}
