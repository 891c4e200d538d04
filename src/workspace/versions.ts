// What the user does with earlier versions and deleted designs.
import type { Design } from '../design/model/design.ts';
import { newGuid } from '../protocol/vocabulary/simpleTypes.ts';
import { takeOverAll } from './actions/takingOver.ts';
import { isStorageFull, type Environment } from './base/environment.ts';
import { messageOf } from './base/notices.svelte.ts';
import type { Version } from './base/versions.ts';
import type { OpenDesign } from './open/openDesign.svelte.ts';
import type { Workspace } from './workspace.svelte.ts';

/** The latest first. */
export async function versionsOf({ environment, autosave }: OpenDesign): Promise<Version[]> {
  const all = await (await environment.versions()).list();
  return all.filter(({ designKey }) => designKey === autosave.key);
}

export async function designOfVersion(environment: Environment, version: Version): Promise<Design> {
  return environment.reader.stored(await (await environment.versions()).jsonOf(version));
}

export async function restoreVersion(current: OpenDesign, version: Version): Promise<void> {
  const design = await designOfVersion(current.environment, version);
  await replaceDesign(current, design, 'Restore version', 'Restored the version.');
}

/** One step that can be undone. Throws, and changes nothing, if no version can be kept first. */
export async function replaceDesign(
  current: OpenDesign,
  design: Design,
  label: string,
  doneMessage: string,
): Promise<void> {
  try {
    await current.versions.keep('automatic', `Before “${label}”`);
  } catch (error) {
    const message = `The design as it is now could not be kept as a version. ${reasonOf(error)}`;
    throw new Error(message, { cause: error });
  }
  const before = current.design;
  takeOverAll(current, design, label);
  if (current.design !== before) current.offerUndo(doneMessage);
  // New tables or images may be too large for the rescue of a tab that closes.
  await current.autosave.flush();
}

/** Browsers give no message with a full storage. */
export function reasonOf(error: unknown): string {
  return isStorageFull(error) ? "This browser's storage is full." : messageOf(error);
}

/** The last version of each design that is no longer in the list, the latest first. */
export async function deletedDesigns(workspace: Workspace): Promise<Version[]> {
  const seen = new Set((await workspace.list()).map(({ key }) => key));
  const all = await (await workspace.environment.versions()).list();
  return all.filter(({ designKey }) => {
    const isNew = !seen.has(designKey);
    seen.add(designKey);
    return isNew;
  });
}

export async function bringBack(workspace: Workspace, last: Version): Promise<void> {
  const { versions, clock } = workspace.environment;
  const record = {
    name: last.designName,
    json: await (await versions()).jsonOf(last),
    savedAt: clock.now(),
    allowsImages: last.allowsImages,
    revision: newGuid(),
    writer: newGuid(),
  };
  await workspace.bringBack({ key: last.designKey, record });
}

/** Removes all versions of a deleted design, named ones too. */
export async function deleteForGood(workspace: Workspace, designKey: string): Promise<void> {
  // Another tab may have brought it back.
  if ((await workspace.list()).some(({ key }) => key === designKey)) return;
  const versions = await workspace.environment.versions();
  const own = (await versions.list()).filter((version) => version.designKey === designKey);
  await versions.remove(own.map(({ id }) => id));
}
