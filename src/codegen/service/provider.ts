import { tableNamed, type Design, type ScreenRows } from '../../design/model/design.ts';
import type { RowSelection } from '../../design/select/selectRows.ts';
import type { RowRepeat } from '../../protocol/packet/node.ts';
import { choiceOf } from '../plan.ts';
import {
  camelCase,
  capitalised,
  dataLiteral,
  Names,
  propertyKey,
  stringLiteral,
} from '../source.ts';
import { kindsIn, type NamedScreen } from './namedScreens.ts';

/** The module through which the service gets its rows, backed by the sample tables. */
export function providerSource(design: Design, screens: NamedScreen[]): string {
  const provider = new Provider(design);
  for (const { screen, name, finders } of screens) {
    if (screen.rows) provider.addPage(`find${capitalised(name)}`, screen.rows);
    for (const [{ repeat }, finder] of finders) {
      if (repeat.over === 'rows') provider.addList(finder, repeat);
    }
  }
  return provider.source();
}

interface TableNames {
  type: string;
  constant: string;
}

class Provider {
  readonly #design: Design;
  readonly #names = new Names(['sample', 'select']);
  readonly #tables = new Map<string, TableNames>();
  readonly #declarations: string[] = [];
  readonly #functions: string[] = [];
  #hasRelatedRows = false;

  constructor(design: Design) {
    this.#design = design;
  }

  addPage(name: string, { table, whenEmpty, ...selection }: ScreenRows): void {
    const { type, constant } = this.#table(table);
    this.#functions.push(
      `export async function ${name}(request: RowRequest): Promise<Page<${type}>> {
${this.#selecting(table, constant, selection)};
}`,
    );
  }

  addList(name: string, repeat: RowRepeat): void {
    const { table = '', on } = repeat;
    const { type, constant } = this.#table(table);
    if (!on) {
      this.#functions.push(`export async function ${name}(request: RowRequest): Promise<${type}[]> {
${this.#selecting(table, constant, choiceOf(repeat))}.rows;
}`);
      return;
    }
    this.#hasRelatedRows = true;
    this.#functions.push(`/** Called once for each reply, with the keys of all the parents. */
export async function ${name}(
  keys: readonly string[],
  request: RowRequest,
): Promise<${type}[]> {
  const related = rowsWithKeys(${constant}, ${stringLiteral(on.column)}, keys);
${this.#selecting(table, 'related', { ...choiceOf(repeat), distinct: undefined })}.rows;
}`);
  }

  source(): string {
    if (this.#functions.length === 0) return '// No screen of this design has rows.\nexport {};\n';
    const header = `// The only file to change for real data: make each function ask your database instead.
import { ${this.#hasRelatedRows ? 'rowsWithKeys, ' : ''}sampleTable } from './lib/sampleTable.js';
import { selectRows, type Page, type RowRequest, type RowSelection } from './lib/selectRows.js';`;
    return `${[header, ...this.#declarations, ...this.#functions].join('\n\n')}\n`;
  }

  /** The statements that select from `rows`, up to the end of the returned call. */
  #selecting(table: string, rows: string, selection: RowSelection): string {
    const kinds = kindsIn(this.#design, table, selection);
    const call = `  return selectRows(${rows}, selection, request`;
    return `  const selection: RowSelection = ${dataLiteral(selection, '  ', 34)};
${call}${kinds ? `, ${dataLiteral(kinds, '  ', call.length + 9)}` : ''})`;
  }

  #table(name: string): TableNames {
    const known = this.#tables.get(name);
    if (known) return known;
    const stem = this.#names.claim(camelCase(name) || 'table');
    const table = { type: `${capitalised(stem)}Row`, constant: `${stem}Rows` };
    const columns = tableNamed(this.#design, name)?.columns ?? [];
    const members = columns.map((column) => `  ${propertyKey(column)}: string;\n`);
    this.#declarations.push(
      `export type ${table.type} = {\n${members.join('')}};`,
      `const ${table.constant} = sampleTable<${table.type}>(${stringLiteral(name)});`,
    );
    this.#tables.set(name, table);
    return table;
  }
}
