// The screens that would stop working if something were deleted.
import type { Reference } from '../../protocol/packet/node.ts';
import { findFirst } from '../../protocol/packet/walk.ts';
import { MAX_ROWS_SHOWN, type Design, type Screen } from '../model/design.ts';
import { referencesIn } from '../model/references.ts';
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
  return design.screens.filter(({ rows }) => rows?.table === table);
}

export function usersOfColumn(design: Design, table: string, column: string): Screen[] {
  return usersOfTable(design, table).filter((screen) => {
    const { filters = [], distinct, sort } = screen.rows ?? {};
    const inRows = [...filters.map((filter) => filter.column), distinct, sort?.column].includes(
      column,
    );
    return (
      inRows ||
      refersTo(screen, (reference) => 'column' in reference && reference.column === column)
    );
  });
}

export function usersOfControl(design: Design, id: string): Screen[] {
  const isControl = (source: object): boolean => 'form' in source && source.form === id;
  return design.screens.filter((screen) => {
    const { when, rows } = screen;
    const isTrigger = when.kind === 'control' && when.value === id;
    return (
      isTrigger ||
      rows?.filters?.some(({ value }) => isControl(value)) ||
      refersTo(screen, isControl)
    );
  });
}

function refersTo({ packet }: Screen, matches: (reference: Reference) => boolean): boolean {
  return !!findFirst(packet, (node) => referencesIn(node).some(matches));
}
