import { isTemplate, type PacketNode } from '../../protocol/packet/node.ts';
import { anyElement } from '../../protocol/packet/perNode.ts';
import { followableUrl } from '../../protocol/vocabulary/simpleTypes.ts';
import { type Design, type KeptImage } from './design.ts';

const FOLDER = 'images/';

export type Images = Pick<Design, 'images'>;

/** The field that holds the address of the element's picture, if it can show one. */
export function imageFieldOf({ type }: PacketNode): 'source' | 'srcUrl' | undefined {
  if (type === 'Image') return 'source';
  return type === 'Media' ? 'srcUrl' : undefined;
}

/** Whether drawing the element could ask another host for a picture. */
export const hasRemoteImages = anyElement((node) => {
  const source = node.source ?? node.srcUrl;
  return isTemplate(source) || (typeof source === 'string' && followableUrl(source));
});

/** Its address in the design, and its path in the starter service. */
export function imagePath({ name }: Pick<KeptImage, 'name'>): string {
  return FOLDER + name;
}

export function imageAt({ images }: Images, address: string | undefined): KeptImage | undefined {
  return images?.find((image) => imagePath(image) === address);
}
