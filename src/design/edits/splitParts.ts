import { childrenOf, type PacketNode } from '../../protocol/packet/node.ts';
import type { Design, Part } from '../model/design.ts';
import { idOfText } from '../model/ids.ts';
import { NameClaims } from '../model/names.ts';
import { isEqual } from '../model/plainData.ts';
import { grouped } from '../parts/group.ts';
import { mapUses, marked, useOf } from '../parts/marks.ts';
import { contentOf } from '../parts/stored.ts';

/**
 * A renamed column changes only the uses that read its table. Where that leaves the uses of a part
 * unlike, it becomes several parts, so that every screen still answers as it did.
 */
export function withUnlikeUsesSplit(design: Design): Design {
  const { parts } = design;
  if (!parts) return design;
  const names = new NameClaims(
    parts.map(({ name }) => name),
    ' ',
  );
  const ids = new NameClaims(parts.map(({ id }) => id));
  const variants = new Map<string, Part[]>();

  const variantFor = (use: PacketNode, original: Part): Part => {
    const { elements } = contentOf(use);
    const known = variants.get(original.id) ?? [];
    const same = known.find((part) => isEqual(part.elements, elements));
    if (same) return same;
    const name = known.length === 0 ? original.name : names.claim(original.name);
    // The same at each keystroke of the rename.
    const id = known.length === 0 ? original.id : ids.claim(idOfText(original.id + name));
    const variant = { id, name, elements };
    variants.set(original.id, [...known, variant]);
    return variant;
  };

  const screens = design.screens.map((screen) => {
    const before = grouped(screen.packet);
    const after = mapUses(before, (use, id) => {
      const original = parts.find((part) => part.id === id);
      const variant = original && variantFor(use, original);
      return [variant && variant.id !== id ? useOf(variant.id, childrenOf(use)) : use];
    });
    return after === before ? screen : { ...screen, packet: marked(after) };
  });
  return { ...design, screens, parts: parts.flatMap((part) => variants.get(part.id) ?? part) };
}
