import { designToJson } from '../../design/files/designJson.ts';
import { fileStem } from '../../design/model/names.ts';
import { analysis } from '../../workspace/open/analysis.svelte.ts';
import { editor } from '../../workspace/open/openDesign.svelte.ts';
import { toasts } from '../../workspace/base/notices.svelte.ts';
import { view } from '../app/view.svelte.ts';
import type { CodeRequest } from '../workers/analyst.ts';
import { analystFor } from '../workers/clients.ts';
import { copyText, download } from '../browser/transfer.ts';
import { MAX_BYTES } from '../../design/files/decode.ts';

type Language = CodeRequest['language'];

export const LANGUAGES = {
  xml: { name: 'XML', extension: 'xml', type: 'application/xml' },
  typescript: { name: 'TypeScript', extension: 'ts', type: 'text/plain' },
};

function screenStem(): string {
  const { design, screen } = editor;
  return fileStem(design.screens.length > 1 ? `${design.name} ${screen.name}` : design.name);
}

/** Written afresh, since the panel may be a moment behind and shows only the first rows. */
async function withCode(language: Language, deliver: (text: string) => unknown): Promise<void> {
  const { name } = LANGUAGES[language];
  try {
    const work = analystFor(editor.design).code(analysis.requestFor(language));
    await deliver((await view.whileShowing(`Writing ${name}`, work)).text);
  } catch (error) {
    toasts.fail(`Cannot write the ${name}`, error);
  }
}

export function downloadCode(language: Language): Promise<void> {
  const { extension, type } = LANGUAGES[language];
  const fileName = `${screenStem()}.${extension}`;
  return withCode(language, (text) => download(text, fileName, type));
}

export function copyCode(language: Language): Promise<void> {
  return withCode(language, (text) => copyText(text, `the ${LANGUAGES[language].name}`));
}

export function saveJson(): void {
  const file = new Blob([designToJson(editor.design)]);
  download(file, `${fileStem(editor.design.name)}.json`, 'application/json');
  if (file.size <= MAX_BYTES) return;
  const message =
    'The saved file is over 20 MB, which Open refuses. Shorten the sample data and save again.';
  toasts.show({ message, isError: true });
}

export async function savePng(): Promise<void> {
  const panes = document.querySelector<HTMLElement>('[data-panes]');
  if (!panes) return;
  try {
    const { pictureOf } = await import('../canvas/picture.ts');
    const picture = await view.whileShowing('Drawing the picture', pictureOf(panes));
    download(picture, `${screenStem()}.png`, 'image/png');
  } catch (error) {
    toasts.fail('Cannot save the picture', error);
  }
}
