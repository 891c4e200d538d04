import {
  isForTarget,
  type ElementDefinition,
  type Target,
} from '../../protocol/vocabulary/definition.ts';
import { DEFINITIONS } from '../../protocol/vocabulary/index.ts';

/** What the palette offers for a target. */
export function addableElements(target: Target): ElementDefinition[] {
  return DEFINITIONS.filter(
    (definition) => definition.starter && !definition.isPart && isForTarget(definition, target),
  );
}

/** "Add Search link (NewQuery)": the designer's word, and the XML name where it differs. */
export function addLabel({ label, type }: ElementDefinition): string {
  return label === type ? `Add ${label}` : `Add ${label} (${type})`;
}

/** What a search finds an element by. */
export function namesOfElement({ label, type, otherNames = [] }: ElementDefinition): string[] {
  return [label, type, ...otherNames];
}
