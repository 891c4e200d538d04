import { updateScreen } from '../../design/edits/screens.ts';
import type { Spot } from '../../design/edits/spots.ts';
import { scopeAt, screenScope } from '../../design/model/scopes.ts';
import type { Pattern } from '../../design/patterns/catalogue.ts';
import { patternNodes, rowsWithSearchBox } from '../../design/patterns/patternNodes.ts';
import { textOf } from '../../protocol/packet/node.ts';
import { locateKeys } from '../../protocol/packet/walk.ts';
import type { OpenDesign } from '../open/openDesign.svelte.ts';
import { placedAtCaret, spotAtCaret, type Caret } from './inserting.ts';

function spotFor(current: OpenDesign, pattern: Pattern, caret: Caret): Spot | undefined {
  const { design, screen } = current;
  const [first] = patternNodes(pattern, design, screenScope(design, screen));
  return first && spotAtCaret(current, caret, first);
}

export function addPattern(current: OpenDesign, pattern: Pattern, caret: Caret): void {
  const { design, screen, screenIndex } = current;
  const parent = spotFor(current, pattern, caret)?.parent;
  const scope = parent && scopeAt(design, screen, [...parent.ancestors, parent.node]);
  const placed = scope && placedAtCaret(current, patternNodes(pattern, design, scope), caret);
  if (!placed) {
    current.notices.show({ message: `The pattern "${pattern.name}" has no legal place here.` });
    return;
  }
  const { packet, keys } = placed;
  // Its id is settled only now that it stands on the screen.
  const box = locateKeys(packet, keys).find(({ node }) => node.type === 'Edit')?.node;
  const rows = box && screen.rows && rowsWithSearchBox(design, screen, textOf(box, 'id'));
  const changed = updateScreen(design, screenIndex, rows ? { packet, rows } : { packet });
  current.edit(`Add ${pattern.name}`, changed, { keys });
}
