import { HEAD_BYTES, isMeantAsImage, readImage } from '../../design/files/imageFile.ts';
import { bytesOfImage } from '../../design/files/imageFormats.ts';
import type { KeptImage } from '../../design/model/design.ts';
import { placeImage, type ImagePlace } from '../../workspace/actions/images.ts';
import type { App } from '../app/context.ts';

export interface ImageTarget {
  screenIndex: number;
  place?: ImagePlace;
}

export async function isImageFile(file: File): Promise<boolean> {
  return isMeantAsImage(new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer()), file.name);
}

/** Puts the file into the open design, or says why not. */
export async function addImageFile(app: App, file: File, target?: ImageTarget): Promise<void> {
  const { current, notices } = app.workspace;
  const { design } = current;
  try {
    const image = await readImage(file);
    await refuseDamaged(image);
    if (app.workspace.current !== current) throw new Error('Another design was opened meanwhile.');
    // An edit while the file was read may have moved the place.
    const aimed = current.design === design ? target : undefined;
    if (aimed && aimed.screenIndex !== current.screenIndex) current.select([], aimed.screenIndex);
    placeImage(current, image, aimed?.place);
  } catch (error) {
    notices.fail(`Cannot add ${file.name}`, error);
  }
}

async function refuseDamaged(image: KeptImage): Promise<void> {
  try {
    (await createImageBitmap(new Blob([bytesOfImage(image)]))).close();
  } catch {
    throw new Error('It is damaged, so the browser cannot draw it.');
  }
}
