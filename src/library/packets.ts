import { checkOpened, type PlacedProblem } from '../checks/checkOpened.ts';
import { nodeSchema } from '../design/files/nodeSchema.ts';
import { openDesign, type Opened } from '../design/files/open.ts';
import { validateArgument } from '../design/files/validate.ts';
import { screenAt } from '../design/model/design.ts';
import { packetFault } from '../design/model/faults.ts';
import type { ElementKind, FilledNode, PacketNode } from '../protocol/packet/types.ts';
import { writeXml } from '../protocol/write/writeXml.ts';
import { ReadError } from '../protocol/xml/readError.ts';

/** An element as the schema allows it. A wrong field, value or child does not compile. */
export type Element<Kind extends ElementKind> = FilledNode<Kind>;

export type Packet = Element<'ResponsePacket'>;

/** One of the things that Results holds. */
export type Result = Element<'Content' | 'Document' | 'Form'>;

/** What `readPacket` returns. It is typed loosely, since the XML may have been wrong. */
export type ReadPacket = PacketNode & { readonly [wasRead]: true };

declare const wasRead: unique symbol;

export interface Problem {
  severity: 'error' | 'warning' | 'note';
  rule: string;
  message: string;
  line?: number;
  column?: number;
}

export interface WriteOptions {
  /** No indentation. */
  compact?: boolean;
  /** Wrap the packet in its SOAP 1.1 reply. */
  soap?: boolean;
}

/** The XML of a packet, or of one result. Text needs no escaping. */
export function writePacket(node: Packet | Result | ReadPacket, options?: WriteOptions): string {
  // Callers in JavaScript have no types to stop them.
  const checked = validateArgument(nodeSchema, node);
  const fault = packetFault(checked);
  if (fault) throw new TypeError(fault);
  return writeXml(checked, options);
}

/** Reads a packet, a SOAP reply or a fragment, and lists what it repaired. Throws a ReadError. */
export function readPacket(xml: string | Uint8Array): { packet: ReadPacket; repairs: Problem[] } {
  const { design, repairs } = openXml(xml);
  return { packet: screenAt(design, 0).packet as ReadPacket, repairs: repairs.map(asProblem) };
}

/** The problems that `check` would list. XML that cannot be read gives the one error `unreadable`. */
export function checkPacket(
  packet: string | Uint8Array | Packet | ReadPacket,
  { target }: { target?: 'office' | 'sharepoint' } = {},
): Problem[] {
  const isXml = typeof packet === 'string' || packet instanceof Uint8Array;
  try {
    return checkOpened(openXml(isXml ? packet : writePacket(packet)), target).map(asProblem);
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    const { reason: message, position } = error;
    return [asProblem({ severity: 'error', rule: 'unreadable', message, position })];
  }
}

function openXml(xml: string | Uint8Array): Opened {
  const opened = openDesign(xml);
  // Only XML has the sources of its elements.
  if (opened.sources.size === 0) throw new ReadError('This is a design file, not a packet.');
  return opened;
}

function asProblem({ severity, rule, message, position }: PlacedProblem): Problem {
  return { severity, rule, message, line: position?.line, column: position?.column };
}
