// `export --format service --update`: replaces the generator's files, and leaves the developer's.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { checksumOf, RECORD_FILE, type DataChoice } from '../../codegen/service/record.ts';
import { serviceProject, type ServiceProject } from '../../codegen/service/serviceFiles.ts';
import { serviceSettingsOf, setServiceSettings } from '../../design/edits/service.ts';
import type { Design } from '../../design/model/design.ts';
import { Refusal, systemCause } from '../support/messages.ts';
import { writeFile } from '../support/output.ts';
import { exists } from '../support/paths.ts';
import { developerTasks } from './developerTasks.ts';
import {
  bytesIn,
  earlierExport,
  FIRST_RELEASE_MAIN,
  textIn,
  type EarlierExport,
  type ServiceIds,
} from './earlierExport.ts';

/** Returns what to tell the developer, a line each. */
export async function updateService(
  given: Design,
  folder: string,
  chosenData: DataChoice | undefined,
): Promise<string[]> {
  const earlier = earlierExport(folder);
  const data = chosenData ?? earlier.data;
  const design = withIds(given, earlier.ids);
  const project = await serviceProject(design, { data, screenNames: earlier.screens });
  const lines = [`Updated the service in ${folder}.`, ...replaceFiles(folder, project, earlier)];
  if (given.service && design !== given) {
    lines.push(
      "Kept the project's GUIDs, which differ from the design's. To take those, delete src/settings.ts and update again.",
    );
  }
  const tasks = developerTasks({ folder, design, data, project, earlier });
  if (tasks.length > 0) lines.push('Left for you:', ...tasks.map((task) => `- ${task}`));
  return lines;
}

function withIds(design: Design, ids: ServiceIds | undefined): Design {
  const { providerId, serviceId } = design.service ?? {};
  if (!ids || (ids.providerId === providerId && ids.serviceId === serviceId)) return design;
  return setServiceSettings(design, { ...serviceSettingsOf(design), ...ids });
}

function replaceFiles(folder: string, project: ServiceProject, earlier: EarlierExport): string[] {
  const { generated, developerOwned } = project;
  const stale = Object.keys(earlier.files).filter((path) => {
    return !generated.has(path) && !developerOwned.has(path) && exists(join(folder, path));
  });
  const edited = [...generated.keys(), ...stale].filter((path) => {
    const bytes = path !== RECORD_FILE && bytesIn(folder, path);
    const next = generated.get(path);
    return bytes && ![earlier.files[path], next && checksumOf(next)].includes(checksumOf(bytes));
  });
  const copies = keepCopies(folder, edited);

  // On Windows a stale name and a new one may differ only in letter case, so removing comes first.
  for (const path of stale) remove(join(folder, path));
  const hasFirstMain = checksumOf(textIn(folder, 'src/main.ts')) === checksumOf(FIRST_RELEASE_MAIN);
  for (const [path, content] of developerOwned) {
    const isOutdated = path === 'src/main.ts' && hasFirstMain;
    if (isOutdated || !exists(join(folder, path))) writeFile(join(folder, path), content);
  }
  // The record is the last of them, so an update that is cut short can be run again.
  for (const [path, content] of generated) writeFile(join(folder, path), content);

  const lines = stale.map((path) => `Removed ${path}.`);
  if (edited.length === 0) return lines;
  if (earlier.isFirstRelease) return [...lines, `The files that were replaced are in ${copies}.`];
  return [...lines, ...edited.map((path) => `${path} had changes. They are kept in ${copies}.`)];
}

/** Returns the folder of the copies, which no earlier update has used. */
function keepCopies(folder: string, paths: string[]): string {
  let number = 1;
  while (exists(join(folder, 'replaced', String(number)))) number++;
  const copies = join(folder, 'replaced', String(number));
  for (const path of paths) writeFile(join(copies, path), bytesIn(folder, path) ?? '');
  return copies;
}

function remove(path: string): void {
  try {
    rmSync(path);
  } catch (error) {
    throw new Refusal(`Cannot remove ${path}: ${systemCause(error)}`);
  }
}
