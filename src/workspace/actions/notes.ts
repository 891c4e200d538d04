import { updateScreen } from '../../design/edits/screens.ts';
import { keyOf } from '../../protocol/packet/identity.ts';
import { updateAt, withFields } from '../../protocol/packet/tree.ts';
import type { OpenDesign } from '../open/openDesign.svelte.ts';

/** Sets the note of the selected element, or else of the screen. No text removes it. */
export function typeNote(current: OpenDesign, text: string): void {
  const note = text || undefined;
  const { design, screen, screenIndex, single } = current;
  if (single) {
    const packet = updateAt(screen.packet, single.path, (node) => withFields(node, { note }));
    current.editPacket('Edit note', packet, { typingIn: `${keyOf(single.node)} note` });
  } else {
    const typingIn = `${screen.id} note`;
    current.edit('Edit note', updateScreen(design, screenIndex, { note }), { typingIn });
  }
}
