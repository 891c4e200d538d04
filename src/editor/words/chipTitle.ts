import { referenceLabel } from '../../design/text/referenceLabel.ts';
import type { Reference } from '../../protocol/packet/node.ts';

export function chipTitle(reference: Reference, isUnknown: boolean): string {
  return `${isUnknown ? 'Unknown field' : 'Field'}: ${referenceLabel(reference)}`;
}
