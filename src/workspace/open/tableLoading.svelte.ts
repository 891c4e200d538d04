import { tableNameOf, type TableFile, type TableReading } from '../../design/data/reading.ts';
import {
  addTables,
  replaceTables,
  withRowsKept,
  type Loaded,
} from '../../design/edits/loadedTables.ts';
import { updateScreen } from '../../design/edits/screens.ts';
import type { Design, Table } from '../../design/model/design.ts';
import type { Notice } from '../base/notices.svelte.ts';
import type { OpenDesign } from './openDesign.svelte.ts';

export interface Question extends TableFile {
  source: File | string;
  /** The table whose content it takes the place of. */
  replaces: string | undefined;
}

/** A file that was loaded, and the main table that it gave. */
interface Load {
  question: Question;
  columns: Table['columns'];
}

/** Brings tables into one design, and asks where a file can be read in more than one way. */
export class TableLoading {
  /** Set when tables were added from a file or a paste. It names the main one. */
  offer = $state.raw<{ table: string }>();
  /** Several files may be dropped at once. */
  #questions = $state.raw<readonly Question[]>([]);
  #loads = $state.raw<readonly Load[]>([]);
  #notices: Notice[] = [];
  #isClosed = false;
  readonly #current: OpenDesign;

  constructor(current: OpenDesign) {
    this.#current = current;
  }

  get question(): Question | undefined {
    return this.#questions[0];
  }

  async load(source: File | string, replaces?: string): Promise<void> {
    const file = await this.#read(source);
    if (!file) return;
    const question = { ...file, source, replaces };
    const [only, other] = file.readings;
    this.#current.mode = 'data';
    if (only && !other && file.encoding?.certainty !== 'doubtful') this.#take(question, only);
    else this.#questions = [...this.#questions, question];
  }

  choose(reading: TableReading): void {
    const { question } = this;
    if (!question?.readings.includes(reading)) return;
    this.cancel();
    this.#take(question, reading);
  }

  cancel(): void {
    this.#questions = this.#questions.slice(1);
  }

  /** Reads the file in question again. */
  async chooseEncoding(encoding: string): Promise<void> {
    const { question } = this;
    if (!question) return;
    const file = await this.#read(question.source, encoding);
    this.#questions = this.#questions.map((each) => {
      return each.source === question.source ? { ...each, ...file } : each;
    });
  }

  /** Whether the table came from a file whose encoding can be chosen again. */
  hasEncoding(table: Table): boolean {
    return this.#loadOf(table) !== undefined;
  }

  askEncoding(table: Table): void {
    const load = this.#loadOf(table);
    if (!load) return;
    const others = this.#questions.filter(({ source }) => source !== load.question.source);
    this.#questions = [{ ...load.question, replaces: table.name }, ...others];
    this.#current.mode = 'data';
  }

  add(table: Table): void {
    this.#add([table]);
  }

  /** What was asked and offered ends with the design. */
  close(): void {
    this.#isClosed = true;
    this.#questions = [];
    for (const notice of this.#notices) this.#current.notices.dismiss(notice);
  }

  async #read(source: File | string, encoding?: string): Promise<TableFile | undefined> {
    const { notices, environment } = this.#current;
    const fileName = typeof source === 'string' ? 'the pasted cells' : source.name;
    const name = typeof source === 'string' ? 'Table' : tableNameOf(source.name);
    try {
      const reading = environment.reader.table(source, { name, encoding });
      const file = await notices.during(`Reading ${fileName}`, reading);
      return this.#isClosed ? undefined : file;
    } catch (error) {
      notices.fail(`Cannot load ${fileName}`, error);
      return undefined;
    }
  }

  #take(question: Question, reading: TableReading): void {
    const replaced = this.#current.design.tables?.find(({ name }) => name === question.replaces);
    const tables = replaced ? this.#replace(replaced, reading.tables) : this.#add(reading.tables);
    const main = tables?.[0];
    if (!main) return;
    if (!replaced) this.offer = { table: main.name };
    if (question.encoding) {
      const others = this.#loads.filter((load) => load.question.source !== question.source);
      this.#loads = [...others, { question, columns: main.columns }];
    }
    this.#reportRepairs(question, main);
    this.#reportLeftOut(reading, tables);
  }

  /** A design's first table goes to the open screen, which is almost always what is meant. */
  #add(given: Table[]): Table[] | undefined {
    const { design, screen, screenIndex } = this.#current;
    const added = addTables(design, given);
    const [main] = added.tables;
    if (main && !design.tables?.length && !screen.rows) {
      added.design = updateScreen(added.design, screenIndex, { rows: { table: main.name } });
    }
    return this.#edit(given.length > 1 ? 'Add tables' : 'Add table', added);
  }

  #replace(replaced: Table, given: Table[]): Table[] | undefined {
    return this.#edit('Load table', replaceTables(this.#current.design, replaced, given));
  }

  #edit(label: string, { design, tables }: Loaded): Table[] | undefined {
    const tableIndex = design.tables?.findIndex((table) => table === tables[0]);
    return this.#current.edit(label, design, { tableIndex }) ? tables : undefined;
  }

  #reportRepairs({ repairs, encoding }: Question, main: Table): void {
    if (repairs.length === 0) return;
    const run = (): void => {
      const table = this.#current.design.tables?.find(({ columns }) => columns === main.columns);
      if (table) this.askEncoding(table);
    };
    const message = repairs.map((repair) => repair.message).join(' ');
    this.#show({ message, action: encoding && { label: 'Choose the encoding', run } });
  }

  #reportLeftOut({ leftOut, keepable }: TableReading, tables: Table[]): void {
    if (leftOut.length === 0) return;
    const label = keepable.length === 1 ? 'Keep the row' : 'Keep the rows';
    const run = (): void => this.#keep(withRowsKept(this.#current.design, tables, keepable));
    this.#show({
      message: leftOut.join(' '),
      action: keepable.length > 0 ? { label, run } : undefined,
    });
  }

  #keep(design: Design | undefined): void {
    if (design) this.#current.edit('Keep rows', design);
    else this.#show({ message: 'The table has changed since. Load the file again.' });
  }

  #show(notice: Notice): void {
    this.#notices.push(this.#current.notices.show({ ...notice, isLasting: true }));
  }

  /** A table keeps its list of columns through renames and edits to its cells. */
  #loadOf(table: Table): Load | undefined {
    return this.#loads.find(({ columns }) => columns === table.columns);
  }
}
