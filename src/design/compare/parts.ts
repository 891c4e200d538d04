// Designs are compared as files hold them, so that a change to a shared part is listed once.
import { elementsOf } from '../../protocol/packet/node.ts';
import type { Design, Part, Screen } from '../model/design.ts';
import { listOf, partIdOf, usesIn } from '../parts/marks.ts';
import { became, type Change, type ChangeKind } from './change.ts';
import { elementChanges } from './elements.ts';
import { Matching } from './sequences.ts';

/** Takes two designs in their stored form. */
export function partChanges(before: Design, after: Design): Change[] {
  const matching = new Matching(before.parts ?? [], after.parts ?? []).by(({ id }) => id);
  const changes = matching.pairs.flatMap(([old, next]) => {
    const inside = contentChanges(old, next);
    if (old.name === next.name) return inside;
    const rename = (design: Design): Design => withPart(design, { ...old, name: next.name });
    return [
      ...inside,
      aboutPart(next, 'changed', `The name ${became(old.name, next.name)}`, rename),
    ];
  });
  for (const part of matching.added) {
    changes.push(
      aboutPart(part, 'added', 'The part was added', (design) => withPart(design, part)),
    );
  }
  // Until its uses have gone, their removal says all.
  const used = usedPartIds(before);
  for (const part of matching.removed.filter(({ id }) => !used.has(id))) {
    const remove = (design: Design): Design => {
      const parts = design.parts?.filter(({ id }) => id !== part.id);
      return { ...design, parts: parts?.length ? parts : undefined };
    };
    changes.push(aboutPart(part, 'removed', 'The part was removed', remove));
  }
  return changes;
}

/** A use that was taken over brings its part along, and that the parts inside it. */
export function withNeededParts(stored: Design, later: Design): Design {
  const used = usedPartIds(stored);
  const missing = later.parts?.find(
    ({ id }) => used.has(id) && !stored.parts?.some((part) => part.id === id),
  );
  return missing ? withNeededParts(withPart(stored, missing), later) : stored;
}

function usedPartIds({ screens, parts = [] }: Design): Set<string | undefined> {
  const roots = [
    ...screens.map(({ packet }) => packet),
    ...parts.map(({ elements }) => listOf(elements)),
  ];
  return new Set(roots.flatMap((root) => usesIn(root)).map(partIdOf));
}

function withPart(design: Design, part: Part): Design {
  const parts = design.parts ?? [];
  const index = parts.findIndex(({ id }) => id === part.id);
  return { ...design, parts: index < 0 ? [...parts, part] : parts.with(index, part) };
}

function aboutPart(
  { id, name }: Part,
  kind: ChangeKind,
  words: string,
  apply: Change['apply'],
): Change {
  return { id: `${kind} part ${id}`, kind, place: `Shared part ${name}`, words, apply };
}

/** The elements of a part are compared as if they were a screen. */
function contentChanges(old: Part, next: Part): Change[] {
  const asScreen = ({ id, elements }: Part): Screen => {
    return {
      id,
      name: `Shared part ${next.name}`,
      when: { kind: 'never' },
      packet: listOf(elements),
    };
  };
  const earlier = asScreen(old);
  return elementChanges([[earlier, asScreen(next)]]).map(({ id, kind, place, words, apply }) => {
    const applyToPart = (design: Design): Design => {
      const elements = elementsOf(apply({ ...design, screens: [earlier] }).screens[0]?.packet);
      // A part cannot be empty, so its last element gives way to the new ones.
      return withPart(design, { ...old, elements: elements.length > 0 ? elements : next.elements });
    };
    return { id, kind, place, words, apply: applyToPart };
  });
}
