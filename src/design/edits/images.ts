import type { PacketNode } from '../../protocol/packet/node.ts';
import type { Design, KeptImage } from '../model/design.ts';
import { imagePath } from '../model/images.ts';
import { usedImages, withChangedAddresses } from '../model/imageUses.ts';

/** In base64 this still leaves room for the rest of a design in the largest file that opens. */
const MAX_TOTAL_BYTES = 10 * 1024 * 1024;

export interface Stocked {
  design: Design;
  /** The elements, pointed at the names that their images have in this design. */
  nodes: PacketNode[];
}

/** Takes in the images that new elements show. Equal bytes are kept once, whatever their name. */
export function withImagesFor(
  design: Design,
  nodes: readonly PacketNode[],
  incoming: readonly KeptImage[],
): Stocked {
  let { images } = design;
  const changes = new Map<string, string>();
  for (const image of incoming) {
    const known = images ?? [];
    let kept = known.find(({ base64 }) => base64 === image.base64);
    if (!kept) {
      kept = { ...image, name: freeName(image.name, known) };
      images = [...known, kept];
    }
    changes.set(imagePath(image), imagePath(kept));
  }
  return {
    design: images === design.images ? design : { ...design, images },
    nodes: nodes.map((node) => withChangedAddresses(node, changes)),
  };
}

function freeName(wanted: string, images: readonly KeptImage[]): string {
  const taken = new Set(images.map(({ name }) => name));
  const [stem = '', extension] = wanted.split('.');
  let name = wanted;
  for (let number = 2; taken.has(name); number++)
    name = `${stem.slice(0, 60)}-${number}.${extension}`;
  return name;
}

export function hasTooManyImages({ images = [] }: Design): boolean {
  return images.reduce((total, image) => total + sizeOf(image), 0) > MAX_TOTAL_BYTES;
}

function sizeOf({ base64 }: KeptImage): number {
  const padding = base64.slice(-2).match(/=/g)?.length ?? 0;
  return (base64.length * 3) / 4 - padding;
}

export function unusedImages(design: Design): KeptImage[] {
  const used = usedImages(design);
  return design.images?.filter((image) => !used.includes(image)) ?? [];
}

/** With `only`, other unused images stay. */
export function withoutUnusedImages(design: Design, only?: KeptImage): Design {
  const doomed = unusedImages(design).filter((image) => !only || image === only);
  if (doomed.length === 0) return design;
  const images = design.images?.filter((image) => !doomed.includes(image));
  return { ...design, images: images?.length ? images : undefined };
}
