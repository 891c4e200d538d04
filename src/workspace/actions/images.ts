import { addElements, rootOf } from '../../design/edits/elements.ts';
import { hasTooManyImages, withImagesFor, withoutUnusedImages } from '../../design/edits/images.ts';
import { updatePacket } from '../../design/edits/screens.ts';
import { withPastedParts } from '../../design/edits/sharedParts.ts';
import type { Spot } from '../../design/edits/spots.ts';
import { starterOf } from '../../design/edits/starters.ts';
import type { Design, KeptImage, Part } from '../../design/model/design.ts';
import { imageFieldOf, imagePath } from '../../design/model/images.ts';
import { imageShownBy } from '../../design/model/imageUses.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import type { PacketNode } from '../../protocol/packet/node.ts';
import { updateAt, withFields } from '../../protocol/packet/tree.ts';
import type { Located } from '../../protocol/packet/walk.ts';
import { isForTarget, type Target } from '../../protocol/vocabulary/definition.ts';
import { definitionOfKind } from '../../protocol/vocabulary/index.ts';
import type { OpenDesign } from '../open/openDesign.svelte.ts';

/** In the current screen: an element whose picture is replaced, or the spot for a new one. */
export type ImagePlace = Located | Spot;

/** A new element that can show a picture, if the target has any. */
export function pictureStarter(target: Target): PacketNode | undefined {
  const kind = ['Image', 'Media'].find((each) => isForTarget(definitionOfKind(each), target));
  return kind === undefined ? undefined : starterOf(kind, target);
}

function showing(node: PacketNode, image: KeptImage): PacketNode {
  return withFields(node, { [imageFieldOf(node) ?? 'source']: imagePath(image) });
}

/** With no place, it fills a selected Image that is still empty, or else follows the selection. */
export function placeImage(current: OpenDesign, image: KeptImage, given?: ImagePlace): void {
  const { single } = current;
  const field = single && imageFieldOf(single.node);
  const place = given ?? (field && !single.node[field] ? single : undefined);
  if (place && 'node' in place) return replaceImage(current, place, image);

  const starter = pictureStarter(current.design.target);
  if (starter) insertWithImages(current, 'Add image', [showing(starter, image)], [image], place);
  else current.notices.show({ message: 'A SharePoint reply has no images.', isError: true });
}

function replaceImage(current: OpenDesign, { node, path }: Located, image: KeptImage): void {
  const { design, nodes } = withImagesFor(current.design, [showing(node, image)], [image]);
  const changed = updatePacket(design, current.screenIndex, (packet) => {
    return updateAt(packet, path, () => nodes[0] ?? node);
  });
  const replaced = imageShownBy(design, node);
  const tidy = replaced ? withoutUnusedImages(changed, replaced) : changed;
  commit(current, 'Change image', tidy, [keyOf(node)]);
}

/** Adds elements and the images that they show, as one step. */
export function insertWithImages(
  current: OpenDesign,
  label: string,
  elements: readonly PacketNode[],
  images: readonly KeptImage[],
  spot?: Spot,
  parts: readonly Part[] = [],
): void {
  const { design: stocked, nodes } = withImagesFor(current.design, elements, images);
  const repointed = parts.map((part) => {
    return { ...part, elements: withImagesFor(stocked, part.elements, images).nodes };
  });
  const design = withPastedParts(stocked, repointed);
  const { packet } = current.screen;
  const where = spot ?? current.selected.at(-1) ?? rootOf(packet);
  const placed = addElements(packet, nodes, where, design.target);
  if (!placed) {
    current.notices.show({ message: 'It has no legal place here.' });
    return;
  }
  const changed = updatePacket(design, current.screenIndex, () => placed.packet);
  commit(current, label, changed, placed.keys);
}

function commit(current: OpenDesign, label: string, design: Design, keys: number[]): void {
  if (design.images !== current.design.images && hasTooManyImages(design)) {
    const message = 'Nothing was changed. A design keeps up to 10 MB of images.';
    current.notices.show({ message, isError: true });
  } else {
    current.edit(label, design, { mode: 'design', keys });
  }
}
