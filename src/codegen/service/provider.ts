import type { Design } from '../../design/model/design.ts';
import {
  camelCase,
  capitalised,
  dataLiteral,
  Names,
  propertyKey,
  stringLiteral,
} from '../source.ts';
import type { NamedScreen } from './serviceFiles.ts';

const HEADER = `// The only file to change for real data: make each function ask your database instead.
import { sampleTable } from './lib/sampleTable.js';
import { selectRows, type Page, type RowRequest, type RowSelection } from './lib/selectRows.js';`;

/** The module through which the service gets its rows, backed by the sample tables. */
export function providerSource(design: Design, screens: NamedScreen[]): string {
  const names = new Names(['sample', 'select']);
  const tables = new Map<string, { type: string; constant: string }>();
  const declarations: string[] = [];

  const declare = (name: string): { type: string; constant: string } => {
    const stem = names.claim(camelCase(name) || 'table');
    const table = { type: `${capitalised(stem)}Row`, constant: `${stem}Rows` };
    const columns = design.tables?.find((candidate) => candidate.name === name)?.columns ?? [];
    const members = columns.map((column) => `  ${propertyKey(column)}: string;\n`);
    declarations.push(
      `export type ${table.type} = {\n${members.join('')}};`,
      `const ${table.constant} = sampleTable<${table.type}>(${stringLiteral(name)});`,
    );
    tables.set(name, table);
    return table;
  };

  const functions = screens.flatMap(({ screen, name }) => {
    if (!screen.rows) return [];
    const { table, whenEmpty, ...selection } = screen.rows;
    const { type, constant } = tables.get(table) ?? declare(table);
    return `export async function find${capitalised(name)}(request: RowRequest): Promise<Page<${type}>> {
  const selection: RowSelection = ${dataLiteral(selection, '  ', 34)};
  return selectRows(${constant}, selection, request);
}`;
  });
  if (functions.length === 0) return '// No screen of this design has rows.\nexport {};\n';
  return `${[HEADER, ...declarations, ...functions].join('\n\n')}\n`;
}
