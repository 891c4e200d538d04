import type { Design } from '../../design/model/design.ts';
import type { ElementType, PacketNode } from '../../protocol/packet/node.ts';
import type { NamespaceScope } from '../../protocol/packet/places.ts';
import type { Located, Path } from '../../protocol/packet/walk.ts';
import type { Severity } from '../../protocol/read/repair.ts';
import type { ElementDefinition, Target } from '../../protocol/vocabulary/definition.ts';

/** An element under inspection. */
export interface Site {
  node: PacketNode;
  ancestors: readonly PacketNode[];
  parent: PacketNode | undefined;
  /** What the element and its parent mean where they stand. */
  definition: ElementDefinition;
  parentDefinition: ElementDefinition;
  parentScope: NamespaceScope;
  target: Target;
}

/** Mends the template. `at` is the element that the finding is about, as the template has it. */
export interface Fix {
  label: string;
  apply: (packet: PacketNode, at: Located, target: Target) => PacketNode;
  /** The fix is not offered where this says that it would lose something. */
  isSafe?: (packet: PacketNode, at: Located, target: Target) => boolean;
}

/** A fix that other screens must follow. */
export interface CrossScreenFix {
  label: string;
  applyToDesign: (design: Design, screen: number, at: Located) => Design;
}

export interface Finding {
  message: string;
  /** Where it is not the inspected element itself. */
  node?: PacketNode;
  /** The field at fault. When data fills it, the fix is not offered. */
  field?: string;
  /** Tells apart one rule's findings on one element, where no field does. */
  subject?: string;
  /** Where it differs from the rule's. */
  severity?: Severity;
  fix?: Fix | CrossScreenFix;
  /** Where there are two sensible ways out. */
  otherFix?: Fix;
  /** Findings of a screen that share this are reported once. */
  once?: string;
}

export interface RuleInfo {
  id: string;
  severity: Severity;
  /** One line for the reference page. */
  summary: string;
}

export interface ElementRule extends RuleInfo {
  /** The elements that it looks at. Absent: all. */
  types?: readonly ElementType[];
  target?: Target;
  /** It counts things, so it needs the repeats written out. */
  needsData?: boolean;
  check: (site: Site) => Finding | Finding[] | undefined;
}

export interface DesignFix {
  label: string;
  apply: (design: Design) => Design;
}

export interface Problem {
  rule: string;
  severity: Severity;
  message: string;
  screen: number;
  /** Absent when the problem is with the screen's settings. */
  path?: Path;
  fix?: DesignFix;
  otherFix?: DesignFix;
}

export interface ScreenRule extends RuleInfo {
  check: (
    design: Design,
    screen: number,
  ) => Pick<Problem, 'message' | 'path' | 'fix' | 'otherFix'>[];
}
