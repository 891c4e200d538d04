// A table's screens in a design of their own.
import { updateFirst, withFields } from '../../protocol/packet/tree.ts';
import type { Target } from '../../protocol/vocabulary/definition.ts';
import { blankDesign } from '../model/create.ts';
import type { Design, Screen, Table } from '../model/design.ts';
import { isEqual } from '../model/plainData.ts';
import { labelOf } from './columns.ts';

/** A blank design that is named after the first of its tables. */
export function designForTables(tables: readonly Table[], target: Target): Design {
  const blank = blankDesign(target);
  return { ...blank, name: tables[0] ? labelOf(tables[0].name) : blank.name, tables };
}

/** The table, cut loose from its own parent, and then the tables inside it. */
export function withInnerTables(design: Design, { parent, ...table }: Table): Table[] {
  const family: Table[] = [table];
  for (const { name } of family) {
    const others = (design.tables ?? []).filter((other) => other.name !== table.name);
    family.push(...others.filter((other) => other.parent?.table === name));
  }
  return family;
}

/** Whether nothing has happened to a copy of the example, except that it was given more tables. */
export function isUntouchedCopy(design: Design, example: Design): boolean {
  return (
    design.name === example.name &&
    isEqual(design.screens.map(withoutIdentity), example.screens.map(withoutIdentity)) &&
    (example.tables ?? []).every((table, index) => isEqual(table, design.tables?.[index]))
  );
}

function withoutIdentity(screen: Screen): Screen {
  const packet = updateFirst(screen.packet, ['Response'], (response) => {
    return withFields(response, { domain: undefined, queryId: undefined });
  });
  return { ...screen, id: '', packet };
}
