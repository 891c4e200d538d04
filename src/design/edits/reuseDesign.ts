import type { Design } from '../model/design.ts';
import { isEqual } from '../model/plainData.ts';
import { reuse } from './reuse.ts';

/** `fresh`, built from the screens, nodes and tables of `old` wherever they are equal. */
export function reuseDesign(old: Design, fresh: Design): Design {
  const screens = fresh.screens.map((screen) => {
    const before = old.screens.find(({ id }) => id === screen.id);
    if (!before) return screen;
    const merged = { ...screen, packet: reuse(before.packet, screen.packet) };
    return isEqual(before, merged) ? before : merged;
  });
  const tables = fresh.tables?.map(
    (table) => old.tables?.find((before) => isEqual(before, table)) ?? table,
  );
  const images = isEqual(old.images, fresh.images) ? old.images : fresh.images;
  const merged = {
    ...fresh,
    screens,
    tables: isEqual(old.tables, tables) ? old.tables : tables,
    images,
  };
  return isEqual(old, merged) ? old : merged;
}
