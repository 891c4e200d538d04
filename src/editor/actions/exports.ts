import { MAX_BYTES } from '../../design/files/decode.ts';
import { designToJson } from '../../design/files/designJson.ts';
import { fileStem } from '../../design/model/fileStem.ts';
import type { CodeRequest } from '../../workspace/base/environment.ts';
import type { OpenDesign } from '../../workspace/open/openDesign.svelte.ts';
import type { DesignRecord } from '../../workspace/storage/records.ts';
import type { App } from '../app/context.ts';
import { copyText, download } from '../browser/transfer.ts';
import { LANGUAGES } from '../words/languages.ts';

type Language = CodeRequest['language'];

function screenStem({ design, screen }: OpenDesign): string {
  return fileStem(design.screens.length > 1 ? `${design.name} ${screen.name}` : design.name);
}

/** Written afresh, since the panel may be a moment behind and shows only the first rows. */
async function withCode(
  { workspace, view }: App,
  language: Language,
  deliver: (text: string) => unknown,
): Promise<void> {
  const { current, notices, environment } = workspace;
  const { name } = LANGUAGES[language];
  try {
    const work = environment.analyst.code(current.design, view.codeRequest(current, language));
    await deliver((await notices.during(`Writing ${name}`, work)).text);
  } catch (error) {
    notices.fail(`Cannot write the ${name}`, error);
  }
}

export function downloadCode(app: App, language: Language): Promise<void> {
  const { extension, type } = LANGUAGES[language];
  const fileName = `${screenStem(app.workspace.current)}.${extension}`;
  return withCode(app, language, (text) => download(text, fileName, type));
}

export function copyCode(app: App, language: Language): Promise<void> {
  return withCode(app, language, (text) =>
    copyText(app.workspace.notices, text, `the ${LANGUAGES[language].name}`),
  );
}

export function saveJson({ design, notices }: OpenDesign): void {
  const file = new Blob([designToJson(design)]);
  download(file, `${fileStem(design.name)}.json`, 'application/json');
  if (file.size <= MAX_BYTES) return;
  const message =
    'The saved file is over 20 MB, which Open refuses. Shorten the sample data and save again.';
  notices.show({ message, isError: true });
}

export function downloadRecord({ name, json }: DesignRecord): void {
  download(json, `${fileStem(name)}.json`, 'application/json');
}

export async function savePng({ workspace, panels }: App): Promise<void> {
  const { current, notices } = workspace;
  const { pane } = panels.shown;
  if (!pane) return;
  try {
    const picture = await notices.during('Drawing the picture', pane.picture());
    download(picture, `${screenStem(current)}.png`, 'image/png');
  } catch (error) {
    notices.fail('Cannot save the picture', error);
  }
}
