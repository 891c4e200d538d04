// Which of a design's images its elements show.
import { elementsOf, type PacketNode } from '../../protocol/packet/node.ts';
import { perNode } from '../../protocol/packet/perNode.ts';
import { mapTree, withFields } from '../../protocol/packet/tree.ts';
import { liveScreens, type Design, type KeptImage } from './design.ts';
import { type Images, imageFieldOf, imagePath, imageAt } from './images.ts';

/** The image from disk that the element itself shows. */
export function imageShownBy(design: Images, node: PacketNode): KeptImage | undefined {
  return imageAt(design, fixedAddressOf(node));
}

function fixedAddressOf(node: PacketNode): string | undefined {
  const field = imageFieldOf(node);
  const address = field && node[field];
  return typeof address === 'string' ? address : undefined;
}

const addressesIn = perNode((node): string[] => {
  const own = fixedAddressOf(node);
  return own === undefined ? elementsOf(node).flatMap(addressesIn) : [own];
});

/** Those of the design's images that are shown in or by `nodes`. */
export function imagesIn({ images = [] }: Images, nodes: readonly PacketNode[]): KeptImage[] {
  if (images.length === 0) return [];
  const addresses = new Set(nodes.flatMap(addressesIn));
  return images.filter((image) => addresses.has(imagePath(image)));
}

export function usedImages(design: Design): KeptImage[] {
  const packets = design.screens.map(({ packet }) => packet);
  const shared = (design.parts ?? []).flatMap(({ elements }) => elements);
  return imagesIn(design, [...packets, ...shared]);
}

/** The images that the service's replies can name. */
export function servedImages(design: Design): KeptImage[] {
  const packets = liveScreens(design).map(({ packet }) => packet);
  return imagesIn(design, packets);
}

/** Replaces each picture's address that is a key of `changes`. */
export function withChangedAddresses(
  root: PacketNode,
  changes: ReadonlyMap<string | undefined, string>,
): PacketNode {
  if (changes.size === 0) return root;
  return mapTree(root, (node) => {
    const field = imageFieldOf(node);
    const changed = changes.get(fixedAddressOf(node));
    return field && changed ? withFields(node, { [field]: changed }) : node;
  });
}
