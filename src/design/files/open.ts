import type { ReadLog } from '../../protocol/read/fromXmlTree.ts';
import { elementsOf, type PacketNode } from '../../protocol/packet/node.ts';
import { httpBody } from '../../protocol/open/http.ts';
import { readPacket } from '../../protocol/open/readPacket.ts';
import { ReadError } from '../../protocol/xml/readError.ts';
import type { Repair } from '../../protocol/read/repair.ts';
import type { Target } from '../../protocol/vocabulary/definition.ts';
import { findFirst } from '../../protocol/packet/walk.ts';
import { MappedText } from '../../protocol/xml/mappedText.ts';
import { designAround } from '../model/create.ts';
import { DESIGN_FORMAT, DESIGN_VERSION, type Design } from '../model/design.ts';
import { exceededLimit } from '../model/limits.ts';
import { decode } from './decode.ts';
import { designSchema } from './designSchema.ts';
import { withoutFence } from './fence.ts';
import { isRecord, parseJson } from './json.ts';
import { validate } from './validate.ts';

export interface Opened extends ReadLog {
  design: Design;
  /** The results that the XML held, when it held no part of the envelope. */
  looseResults?: PacketNode[];
}

/** Opens a design file or XML, whatever the file is called. Throws a ReadError. */
export function openDesign(input: Uint8Array | string, fileName = 'Pasted XML'): Opened {
  const repairs: Repair[] = [];
  const source = httpBody(withoutFence(new MappedText(decode(input, repairs))));
  // A log line may start with a bracket too, as in "[INFO] <ResponsePacket".
  if (/^\s*(\{|\[\s*[[{"\]])/.test(source.text)) {
    return { design: readDesignJson(source), repairs, sources: new Map() };
  }

  const { packet, isLoose, sources, repairs: xmlRepairs } = readPacket(source);
  const limit = exceededLimit(packet);
  if (limit) throw new ReadError(limit);
  const name = fileName.replace(/^.*[\\/]/, '').replace(/(?<=.)\.\w+$/, '');
  const results = findFirst(packet, (node) => node.type === 'Results')?.node;
  return {
    design: designAround(packet, name, likelyTarget(packet)),
    repairs: [...repairs, ...xmlRepairs].sort(byPosition),
    sources,
    looseResults: isLoose ? elementsOf(results) : undefined,
  };
}

export function readDesignJson(source: MappedText): Design {
  const json = parseJson(source);
  if (isRecord(json) && json.type === 'AdaptiveCard') {
    throw new ReadError('This is an Adaptive Card, which the Research pane cannot show.');
  }
  if (!isRecord(json) || json.format !== DESIGN_FORMAT) {
    throw new ReadError(`This JSON is not a design: it lacks "format": "${DESIGN_FORMAT}".`);
  }
  if (typeof json.version === 'number' && json.version > DESIGN_VERSION) {
    throw new ReadError(
      `This design has the newer format version ${json.version}, and this release reads up to ` +
        `version ${DESIGN_VERSION}. Update Research Pane Designer to open it.`,
    );
  }
  return validate(designSchema, json, source);
}

function likelyTarget(packet: PacketNode): Target {
  const has = (matches: (node: PacketNode) => unknown): boolean => !!findFirst(packet, matches);
  const hasOfficeParts = has((node) => node.type === 'Content' || node.type === 'Form');
  const hasSharePointParts = has((node) => node.type === 'Properties' || node.date || node.size);
  return hasSharePointParts && !hasOfficeParts ? 'sharepoint' : 'office';
}

export function byPosition(
  { position: a }: Pick<Repair, 'position'>,
  { position: b }: Pick<Repair, 'position'>,
): number {
  return (a?.line ?? 0) - (b?.line ?? 0) || (a?.column ?? 0) - (b?.column ?? 0);
}
