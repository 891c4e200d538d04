// The screens that would stop working if something were deleted.
import { MAX_ROWS_SHOWN, type Design, type Screen } from '../model/design.ts';
import { usesOf } from '../model/uses.ts';
import { previewPacket, sampleQuery } from './answer.ts';
import { destinationOf, linksIn } from './links.ts';

export function usersOfScreen(design: Design, used: Screen): Screen[] {
  return design.screens.filter((screen) => {
    if (screen === used) return false;
    const { search } = sampleQuery(screen);
    const links = linksIn(previewPacket(design, screen, MAX_ROWS_SHOWN));
    return (
      screen.rows?.whenEmpty === used.name ||
      links.some((link) => destinationOf(design, link, search) === used)
    );
  });
}

export function usersOfTable(design: Design, table: string): Screen[] {
  return design.screens.filter((screen) => usesOf(design, screen).tables.has(table));
}

export function usersOfColumn(design: Design, table: string, column: string): Screen[] {
  return design.screens.filter((screen) => {
    const { columns } = usesOf(design, screen);
    return columns.some((used) => used.table === table && used.column === column);
  });
}

export function usersOfControl(design: Design, id: string): Screen[] {
  return design.screens.filter((screen) => {
    const isTrigger = screen.when.kind === 'control' && screen.when.value === id;
    return isTrigger || usesOf(design, screen).controls.has(id);
  });
}
