// The one step that keeps all uses of a shared part alike.
import { elementsOf, type PacketNode } from '../../protocol/packet/node.ts';
import { withFields } from '../../protocol/packet/tree.ts';
import type { Design, Part, Screen } from '../model/design.ts';
import { isEqual } from '../model/plainData.ts';
import { earlierOf } from '../parts/earlier.ts';
import { partsFault } from '../parts/faults.ts';
import { grouped, Grouping } from '../parts/group.ts';
import { hasMarks, hasUses, listOf, mapUses, marked, partIdOf, usesIn } from '../parts/marks.ts';
import { contentOf, filled, withReferences, type OwnSettings } from '../parts/stored.ts';
import { usesOnScreen } from '../parts/usage.ts';
import { controlIdsOf } from './ids.ts';
import { reuse } from './reuse.ts';

export type Carried = { design: Design } | { refusal: string };

interface GroupedScreen {
  screen: Screen;
  tree: PacketNode;
  /** The uses in which the edit may have changed something. */
  edited: readonly PacketNode[];
  isChanged: boolean;
}

/**
 * Makes what an edit changed inside a use the new content of its part, and of every other use.
 * `placed` are the keys of the elements that the edit added or moved.
 */
export function carryParts(before: Design, after: Design, placed: readonly number[] = []): Carried {
  if (!after.parts) return { design: after };
  const screens = after.screens.map((screen) => groupedScreen(before, screen, placed));
  const edited = screens.flatMap((screen) => screen.edited);

  const changes = new Map<string, ReturnType<typeof contentOf>>();
  /** For a part that went from one element to several, or back: what its uses have as their own. */
  const resets = new Map<string, OwnSettings>();
  for (const part of after.parts) {
    const [change, ...others] = edited
      .filter((use) => partIdOf(use) === part.id)
      .map(contentOf)
      .filter(({ elements }) => !isEqual(elements, part.elements));
    if (!change) continue;
    if (others.some(({ elements }) => !isEqual(elements, change.elements))) {
      return {
        refusal: `Two uses of the shared part "${part.name}" would change in different ways.`,
      };
    }
    changes.set(part.id, change);
    if ((change.elements.length === 1) === (part.elements.length === 1)) continue;
    resets.set(part.id, change.own);
    if (usesDiffer(before, part)) {
      return {
        refusal: `The uses of "${part.name}" differ in their repeat or condition, so it must stay one element. Add inside that element, or detach this use.`,
      };
    }
  }

  const changed = after.parts.map((part) => {
    const elements = changes.get(part.id)?.elements;
    return elements ? { ...part, elements } : part;
  });
  spreadResets(resets, changed);
  const withResets = (node: PacketNode): PacketNode => {
    return mapUses(node, (reference, id) => [withFields(reference, resets.get(id) ?? {})]);
  };
  const parts = changed.map((part) => {
    if (resets.size === 0 || partIdOf(onlyElementOf(part)) !== undefined) return part;
    return { ...part, elements: elementsOf(withResets(listOf(part.elements))) };
  });
  const affected = screens
    .filter(({ tree, isChanged }) => {
      return isChanged || usesIn(tree).some((use) => changes.has(partIdOf(use) ?? ''));
    })
    .map((each) => ({ ...each, references: withResets(withReferences(each.tree)) }));
  const fault = partsFault(
    parts,
    affected.map(({ references }) => references),
  );
  if (fault) return { refusal: fault.message };

  const refilled = new Map<Screen, Screen>();
  for (const { screen, tree, references } of affected) {
    const next = hasUses(tree) ? reuse(tree, filled(references, parts)) : tree;
    const packet = marked(next);
    if (!isEqual(packet, screen.packet)) refilled.set(screen, { ...screen, packet });
  }
  const design = {
    ...after,
    screens: after.screens.map((screen) => refilled.get(screen) ?? screen),
    parts: changes.size > 0 ? parts : after.parts,
  };
  const refusal = doubledControl(before, design);
  return refusal ? { refusal } : { design };
}

/** For an edit that must see the other uses before it goes on. A refusal is left for later. */
export function withPartsCarried(before: Design, after: Design): Design {
  const carried = carryParts(before, after);
  return 'design' in carried ? carried.design : after;
}

function groupedScreen(before: Design, screen: Screen, placed: readonly number[]): GroupedScreen {
  const { packet } = screen;
  const old = before.screens.find(({ id }) => id === screen.id)?.packet;
  if (!old || old === packet || !hasMarks(packet)) {
    return { screen, tree: grouped(packet), edited: [], isChanged: !old };
  }
  const grouping = new Grouping(earlierOf(old, packet, placed));
  const tree = grouping.element(packet);
  return { screen, tree, edited: grouping.continued, isChanged: true };
}

function onlyElementOf({ elements }: Part): PacketNode | undefined {
  return elements.length === 1 ? elements[0] : undefined;
}

/** A part that holds nothing but another part has that one's settings on its own uses. */
function spreadResets(resets: Map<string, OwnSettings>, parts: readonly Part[]): void {
  // The loop also visits the entries that it adds.
  for (const [id, settings] of resets) {
    const holders = parts.filter((part) => partIdOf(onlyElementOf(part)) === id);
    for (const holder of holders) resets.set(holder.id, settings);
  }
}

function usesDiffer(design: Design, { id }: Part): boolean {
  const uses = design.screens.flatMap((screen) => usesOnScreen(screen, id));
  const settings = uses.map((use) => contentOf(use).own);
  return settings.some((own) => !isEqual(own, settings[0]));
}

/** All uses have the same ids, so no later edit could mend this. */
function doubledControl(before: Design, after: Design): string | undefined {
  const doubledOn = (screen: Screen | undefined, { id }: Part): string | undefined => {
    const [, second] = screen ? usesOnScreen(screen, id) : [];
    return second && [...controlIdsOf(second)][0];
  };
  for (const screen of after.screens.filter((each) => !before.screens.includes(each))) {
    const old = before.screens.find(({ id }) => id === screen.id);
    for (const part of after.parts ?? []) {
      const control = doubledOn(screen, part);
      if (control === undefined || doubledOn(old, part) !== undefined) continue;
      return `The shared part "${part.name}" would put the control "${control}" on "${screen.name}" twice.`;
    }
  }
  return undefined;
}
