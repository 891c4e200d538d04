import { bytesOfImage, mediaTypeOf } from '../../design/files/imageFormats.ts';
import type { Design, KeptImage } from '../../design/model/design.ts';
import { imageAt } from '../../design/model/images.ts';

const objectUrls = new WeakMap<KeptImage, string>();
const forgotten = new FinalizationRegistry<string>((url) => URL.revokeObjectURL(url));

/** A short address, so that a repeat does not put a megabyte in the page for each row. */
export function objectUrlOf(image: KeptImage): string {
  let url = objectUrls.get(image);
  if (url === undefined) {
    url = URL.createObjectURL(new Blob([bytesOfImage(image)], { type: mediaTypeOf(image) }));
    objectUrls.set(image, url);
    forgotten.register(image, url);
  }
  return url;
}

export function dataUrlOf(image: KeptImage): string {
  return `data:${mediaTypeOf(image)};base64,${image.base64}`;
}

/** What a pane needs to draw the design's own images. */
export function imageFinder(
  images: Design['images'],
  urlOf = objectUrlOf,
): (source: string) => string | undefined {
  return (source) => {
    const image = imageAt({ images }, source);
    return image && urlOf(image);
  };
}
