// Making, detaching and deleting shared parts. `carryParts` then brings other uses into line.
import { isEnvelope } from '../../protocol/packet/envelope.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import { childrenOf, elementsOf, isNode, type PacketNode } from '../../protocol/packet/node.ts';
import { updateAt, withChildren, withFields } from '../../protocol/packet/tree.ts';
import { locateKey, type Located } from '../../protocol/packet/walk.ts';
import { screenAt, type Design, type Part } from '../model/design.ts';
import { newId } from '../model/ids.ts';
import { NameClaims, uniqueName } from '../model/names.ts';
import { grouped } from '../parts/group.ts';
import { listOf, mapUses, marked, partIdOf, useOf } from '../parts/marks.ts';
import { contentOf, elementsFor, fromStoredElements, NO_SETTINGS } from '../parts/stored.ts';
import { memberKeys, partWithId, usesOnScreen } from '../parts/usage.ts';
import type { Carried } from './carryParts.ts';
import { updatePacket } from './screens.ts';

export function partNames({ parts = [] }: Design): string[] {
  return parts.map(({ name }) => name);
}

/** `selected` is in document order. */
export function makePart(
  design: Design,
  screen: number,
  selected: readonly Located[],
  name: string,
  id = newId(),
): Carried {
  const refusal = selectionFault(selected);
  if (refusal) return { refusal };
  const tree = grouped(screenAt(design, screen).packet);
  const run = runOf(tree, selected);
  if (typeof run === 'string') {
    const other = partWithId(design, run)?.name;
    return { refusal: `Select all of the shared part "${other}", or only what is inside it.` };
  }
  const { holder, start, count } = run;
  const use = useOf(id, childrenOf(holder.node).slice(start, start + count));
  const next = updateAt(tree, holder.path, (node) => {
    return withChildren(node, childrenOf(node).toSpliced(start, count, use));
  });
  const part = {
    id,
    name: uniqueName(name, partNames(design), ' '),
    elements: contentOf(use).elements,
  };
  const parts = [...(design.parts ?? []), part];
  return { design: { ...updatePacket(design, screen, () => marked(next)), parts } };
}

function selectionFault(selected: readonly Located[]): string | undefined {
  if (selected.length === 0) return 'Select the elements to share first.';
  if (selected.some(({ node }) => isEnvelope(node)))
    return 'Every screen has its own envelope. Select what stands inside the results.';
  if (areNeighbours(selected)) return undefined;
  return 'A shared part is made of neighbours. Select elements that follow each other.';
}

export function areNeighbours(elements: readonly Located[]): boolean {
  const [first] = elements;
  return elements.every(({ path, ancestors }, offset) => {
    const hasSameParent = ancestors.at(-1) === first?.ancestors.at(-1);
    return hasSameParent && path.at(-1) === (first?.path.at(-1) ?? 0) + offset;
  });
}

/** Where the selection stands in the grouped form, or the id of a part that it cuts through. */
function runOf(
  tree: PacketNode,
  selected: readonly Located[],
): { holder: Pick<Located, 'node' | 'path'>; start: number; count: number } | string {
  const keys = selected.map(({ node }) => keyOf(node));
  const keysOf = (node: PacketNode): number[] => {
    return partIdOf(node) === undefined ? [keyOf(node)] : memberKeys(node);
  };
  const parent = selected[0]?.ancestors.at(-1) ?? tree;
  let holder: Pick<Located, 'node' | 'path'> = locateKey(tree, keyOf(parent)) as Located;
  for (;;) {
    const touched = elementsOf(holder.node).filter((child) => {
      return keysOf(child).some((key) => keys.includes(key));
    });
    const start = childrenOf(holder.node).findIndex((child) => child === touched[0]);
    const cut = touched.find((child) => keysOf(child).some((key) => !keys.includes(key)));
    if (!cut) return { holder, start, count: touched.length };
    if (touched.length > 1) return partIdOf(cut) ?? '';
    holder = { node: cut, path: [...holder.path, start] };
  }
}

/** Leaves the elements of a grouped use where they are, as ordinary ones. */
export function detachUse(design: Design, screen: number, detached: PacketNode): Design {
  return updatePacket(design, screen, (packet) => {
    const tree = mapUses(grouped(packet), (use) => (use === detached ? childrenOf(use) : [use]));
    return marked(tree);
  });
}

export function renamePart(design: Design, id: string, name: string): Design {
  const parts = design.parts?.map((part) => (part.id === id ? { ...part, name } : part));
  return { ...design, parts };
}

/** Every use keeps its elements, on screens and in other parts. */
export function removePart(design: Design, id: string): Design {
  const { parts: all = [], ...rest } = design;
  const screens = design.screens.map((screen) => {
    if (usesOnScreen(screen, id).length === 0) return screen;
    const tree = mapUses(grouped(screen.packet), (use, its) =>
      its === id ? childrenOf(use) : [use],
    );
    return { ...screen, packet: marked(tree) };
  });
  const inlined = (part: Part): Part => {
    const list = mapUses(listOf(part.elements), (reference, its) => {
      return its === id ? elementsFor(reference, all) : [reference];
    });
    return { ...part, elements: childrenOf(list).filter(isNode) };
  };
  const parts = all.filter((part) => part.id !== id).map(inlined);
  return { ...rest, screens, ...(parts.length > 0 && { parts }) };
}

/** The marked elements of a new use. It repeats as the first use does, until that is changed. */
export function newUse(design: Design, id: string): PacketNode[] {
  const [first] = design.screens.flatMap((screen) => usesOnScreen(screen, id));
  const reference = withFields(useOf(id), first ? contentOf(first).own : NO_SETTINGS);
  return fromStoredElements([reference], design.parts ?? []);
}

/** Adds the parts that come with pasted elements. One that the design has already stays as it is. */
export function withPastedParts(design: Design, pasted: readonly Part[]): Design {
  const names = new NameClaims(partNames(design), ' ');
  const added = pasted
    .filter(({ id }) => !partWithId(design, id))
    .map((part) => ({ ...part, name: names.claim(part.name) }));
  return added.length > 0 ? { ...design, parts: [...(design.parts ?? []), ...added] } : design;
}
