import { isKnown } from '../../design/model/knownFields.ts';
import { scopeAt } from '../../design/model/scopes.ts';
import type { Located } from '../../protocol/packet/walk.ts';
import { syntaxFor } from '../../workspace/actions/fieldSyntax.ts';
import type { OpenDesign } from '../../workspace/open/openDesign.svelte.ts';
import { chipTitle } from '../words/chipTitle.ts';
import './chips.css';

/** Where a field stands in typed text. */
export interface TypedChip {
  from: number;
  to: number;
  isUnknown: boolean;
  title: string;
}

/** `text` is typed into the element `at`. */
export function chipsIn(current: OpenDesign, at: Located, text: string): TypedChip[] {
  if (!text.includes('{{')) return [];
  const scope = scopeAt(current.design, current.screen, [...at.ancestors, at.node]);
  const fields = syntaxFor(current, at.node).fieldsIn(text);
  return fields.map(({ from, to, reference }) => {
    const isUnknown = !('if' in reference) && !isKnown(current.design, scope, reference);
    return { from, to, isUnknown, title: chipTitle(reference, isUnknown) };
  });
}
