import { exportXml } from '../codegen/exportXml.ts';
import { writerSource } from '../codegen/writer.ts';
import { registeredSettings } from '../design/edits/service.ts';
import { designToJson } from '../design/files/designJson.ts';
import { bytesOfImage, mediaTypeOf } from '../design/files/imageFormats.ts';
import type { Design } from '../design/model/design.ts';
import { imagePath } from '../design/model/images.ts';
import { usedImages } from '../design/model/imageUses.ts';
import { providerUpdate } from '../protocol/wire/registration.ts';
import { serializeXml } from '../protocol/xml/serialize.ts';
import { describeScreen } from './describeScreen.ts';
import { numberedStems } from './fileStems.ts';
import type { PageScreen } from './pageContent.ts';
import { renderPage } from './renderPage.ts';

const TARGETS = { office: 'the Office Research pane', sharepoint: 'SharePoint search' };

/**
 * All that a developer needs: each file's content by its path. `address` is where Office will reach
 * the service. A screen past the limits throws TooLarge.
 */
export function handoverFiles(design: Design, address: string): Map<string, string | Uint8Array> {
  const files = new Map<string, string | Uint8Array>();
  const stems = numberedStems(design.screens.map(({ name }) => name));
  let noteCount = 0;
  const screens = design.screens.map((screen, index): PageScreen => {
    const [xmlPath, writerPath] = [`screens/${stems[index]}.xml`, `screens/${stems[index]}.ts`];
    const xml = exportXml(design, screen);
    files.set(xmlPath, `${xml}\n`);
    files.set(writerPath, writerSource(design, screen));
    const described = describeScreen(design, screen, noteCount + 1);
    noteCount += described.notes.length;
    return { ...described, xml, files: [xmlPath, writerPath] };
  });

  const images = usedImages(design).map((image) => {
    files.set(imagePath(image), bytesOfImage(image));
    return { path: imagePath(image), dataUrl: `data:${mediaTypeOf(image)};base64,${image.base64}` };
  });
  const registration = providerUpdate(registeredSettings(design), address);
  return new Map([
    [
      'index.html',
      renderPage({ name: design.name, target: TARGETS[design.target], screens, images }),
    ],
    ['design.json', designToJson(design)],
    ['registration.xml', `${serializeXml(registration, { indent: true })}\n`],
    ...files,
  ]);
}
