import { addScreen, updateScreen } from '../../design/edits/screens.ts';
import { liveScreens, screenAt } from '../../design/model/design.ts';
import { hasRemoteImages } from '../../design/model/images.ts';
import { isEqual } from '../../design/model/plainData.ts';
import type { Trigger } from '../../design/select/routing.ts';
import type { LiveExchange } from '../open/liveVisit.svelte.ts';
import type { OpenDesign } from '../open/openDesign.svelte.ts';

const NAME_LENGTH = 40;

/** Adds a real service's reply as a screen that answers the same query. */
export function addReplyAsScreen(
  current: OpenDesign,
  { query, reply }: LiveExchange,
  allowsImages: boolean,
): void {
  if (!reply?.packet) return;
  const { design } = current;
  // The form's values are left out, because one may be a password.
  const { search, action } = query;
  const when: Trigger =
    action === undefined ? { kind: 'searchIs', value: search } : { kind: 'control', value: action };
  const name = [...when.value].slice(0, NAME_LENGTH).join('').trim() || 'Live reply';
  const rival = liveScreens(design).find((screen) => isEqual(screen.when, when));
  const screenIndex = design.screens.length;
  const added = updateScreen(addScreen(design, name, when), screenIndex, {
    // Each screen needs elements of its own, even if the same reply is added twice.
    packet: structuredClone(reply.packet),
    sample: { search },
    ...(rival && { alternativeOf: rival.id }),
  });

  if (!current.edit('Add live reply', added, { screenIndex, keys: [], verbatim: true })) return;
  // Consent was given for this design's images, not for whatever a service sends.
  if (!allowsImages && hasRemoteImages(reply.packet)) current.setAllowsImages(false);
  const role = rival ? `, as an alternative of "${rival.name}"` : '';
  current.offerUndo(`Added the screen "${screenAt(added, screenIndex).name}"${role}.`);
}
