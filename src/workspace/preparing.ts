// Showing a design asks several questions about every element, and remembers the answers.
import { linksIn } from '../design/answer/links.ts';
import { placeholderKeys } from '../design/answer/resolve.ts';
import type { Design } from '../design/model/design.ts';
import { hasRemoteImages } from '../design/model/images.ts';
import { isStatic } from '../design/model/references.ts';
import { hasMarks } from '../design/parts/marks.ts';
import { keyOf } from '../protocol/packet/identity.ts';
import { elementsOf, type PacketNode } from '../protocol/packet/node.ts';
import { hasNotes } from '../protocol/packet/notes.ts';
import type { Clock } from './base/environment.ts';

const SLICE_MS = 30;
const QUESTIONS = [
  giveKeys,
  isStatic,
  linksIn,
  placeholderKeys,
  hasRemoteImages,
  hasMarks,
  hasNotes,
];

/** Asks them ahead, with pauses, so that a large design does not hold up the tab when it shows. */
export async function prepareToShow({ screens }: Design, clock: Clock): Promise<void> {
  // The first pause parts this from the task in which the design arrived.
  let sliceEnd = 0;
  for (const { packet } of screens) {
    for (const ask of QUESTIONS) {
      if (clock.now() >= sliceEnd) {
        await new Promise<void>((resume) => clock.after(0, resume));
        sliceEnd = clock.now() + SLICE_MS;
      }
      ask(packet);
    }
  }
}

function giveKeys(node: PacketNode): void {
  keyOf(node);
  elementsOf(node).forEach(giveKeys);
}
