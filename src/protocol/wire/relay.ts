// What passes between the command's relay and the page that it serves.
import type { PacketNode } from '../packet/node.ts';
import type { Severity } from '../read/repair.ts';

/** The page posts a Query here as JSON, and gets a RelayReply. */
export const RELAY_PATH = 'live';

export interface RelayProblem {
  severity: Severity;
  rule: string;
  message: string;
}

export interface RelayReply {
  /** Absent when no usable reply came. The problems then say why. */
  packet?: PacketNode;
  requeryContext?: string;
  /** The two packets, indented. A reply that could not be read is given as it came. */
  request: string;
  response: string;
  problems: RelayProblem[];
  milliseconds: number;
}
