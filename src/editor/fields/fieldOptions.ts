import { sampleFields } from '../../design/answer/sampleFields.ts';
import { referenceLabel } from '../../design/text/referenceLabel.ts';
import { displayText } from '../../protocol/packet/node.ts';
import type { Located } from '../../protocol/packet/walk.ts';
import { syntaxFor } from '../../workspace/actions/fieldSyntax.ts';
import type { OpenDesign } from '../../workspace/open/openDesign.svelte.ts';

export interface FieldOption {
  /** The field as it is typed, with its braces. */
  text: string;
  label: string;
  sample: string;
}

const LONGEST_SAMPLE = 60;

/** A cell may hold a whole article, or a picture. */
export function shortSample(sample: string): string {
  return sample.length > LONGEST_SAMPLE ? `${sample.slice(0, LONGEST_SAMPLE)}…` : sample;
}

/** The fields in reach at an element that match what is typed, those that start with it first. */
export function fieldOptions(current: OpenDesign, at: Located, typed: string): FieldOption[] {
  const syntax = syntaxFor(current, at.node);
  const wanted = folded(typed.trim());
  const fields = sampleFields(current.design, current.screen, [...at.ancestors, at.node]);
  const matches = fields
    .map(({ reference, sample }) => ({
      text: displayText([reference]),
      label: referenceLabel(reference),
      sample: shortSample(sample),
    }))
    .filter(({ text }) => syntax.fieldsIn(text).length > 0)
    .filter(({ text, label }) => folded(`${label} ${text}`).includes(wanted));
  const rank = ({ label }: FieldOption): number => {
    if (folded(label) === wanted) return 0;
    return folded(label).startsWith(wanted) ? 1 : 2;
  };
  return matches.sort((a, b) => rank(a) - rank(b));
}

/** Without case or accents. */
function folded(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}
