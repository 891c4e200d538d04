import type { Position } from './readError.ts';

export type Severity = 'error' | 'warning' | 'note';

/** Something that reading put right. The severity is that of the fault in the original. */
export interface Repair {
  rule: string;
  severity: Severity;
  message: string;
  position?: Position;
}
