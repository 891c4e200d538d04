import type { Change } from '../../design/compare/change.ts';
import { reuseDesign } from '../../design/edits/reuseDesign.ts';
import type { Design } from '../../design/model/design.ts';
import { hasRemoteImages } from '../../design/model/images.ts';
import { findAll } from '../../protocol/packet/walk.ts';
import { OpenDesign } from '../open/openDesign.svelte.ts';

/** `change` must come from comparing the open design as it is now. */
export function takeOverChange(current: OpenDesign, change: Change): void {
  edit(current, 'Take over a change', change.apply(current.design));
}

/** The design keeps its own id, since it is still the same design. */
export function takeOverAll(
  current: OpenDesign,
  other: Design,
  label = 'Take over all changes',
): void {
  edit(current, label, reuseDesign(current.design, { ...other, id: current.design.id }));
}

function edit(current: OpenDesign, label: string, design: Design): void {
  const addressesOf = ({ screens }: Design): string[] => {
    const images = screens.flatMap(({ packet }) =>
      findAll(packet, (node) => hasRemoteImages({ ...node, children: undefined })),
    );
    return images.map(({ node }) => JSON.stringify({ ...node, children: undefined }));
  };
  // Consent was given for this design's images, not for those that the other brings.
  const known = new Set(addressesOf(current.design));
  if (addressesOf(design).some((address) => !known.has(address))) current.setAllowsImages(false);
  const screenIndex = Math.max(
    design.screens.findIndex(({ id }) => id === current.screen.id),
    0,
  );
  current.edit(label, design, { verbatim: true, screenIndex, keys: [] });
}
