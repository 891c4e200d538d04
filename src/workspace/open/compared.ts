import type { Design } from '../../design/model/design.ts';

export interface NamedDesign {
  /** A file's name, or when a version was made. */
  label: string;
  design: Design;
}

export interface Compared {
  /** Absent: the open design, into which changes can then be taken over. */
  base?: NamedDesign;
  other: NamedDesign;
}

/** A copy, from a file or a link, of a design that the browser has in another state. */
export interface Arrival extends NamedDesign {
  /** The stored design. */
  key: string;
  /** Where a link leads, once its design is open. */
  fragment?: string;
}
