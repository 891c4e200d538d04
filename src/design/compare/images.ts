import type { Design, KeptImage } from '../model/design.ts';
import { inQuotes, type Change, type ChangeKind } from './change.ts';
import { Matching } from './sequences.ts';

export function imageChanges(before: Design, after: Design): Change[] {
  const matching = new Matching(before.images ?? [], after.images ?? []).by(({ name }) => name);
  const replaced = matching.pairs.filter(([old, next]) => old.base64 !== next.base64);
  return [
    ...matching.added.map((image) => change('added', image.name, 'was added', image)),
    ...replaced.map(([, image]) => change('changed', image.name, 'is another picture', image)),
    ...matching.removed.map(({ name }) => change('removed', name, 'was removed')),
  ];
}

function change(kind: ChangeKind, name: string, what: string, image?: KeptImage): Change {
  const apply = (design: Design): Design => {
    const others = (design.images ?? []).filter((each) => each.name !== name);
    const images = image ? [...others, image] : others;
    return { ...design, images: images.length > 0 ? images : undefined };
  };
  return {
    id: `${kind} image ${name}`,
    kind,
    place: 'Design',
    words: `The image ${inQuotes(name)} ${what}`,
    apply,
  };
}
