import { readPacket } from '../../protocol/open/readPacket.ts';
import { elementsOf, firstElement, type PacketNode } from '../../protocol/packet/node.ts';
import { updateFirst, withFields } from '../../protocol/packet/tree.ts';
import { findFirst } from '../../protocol/packet/walk.ts';
import type { ReadLog } from '../../protocol/read/fromXmlTree.ts';
import type { Repair } from '../../protocol/read/repair.ts';
import { MappedText } from '../../protocol/xml/mappedText.ts';
import { ReadError } from '../../protocol/xml/readError.ts';
import { migrateDesign } from '../migrations/index.ts';
import { designAround } from '../model/create.ts';
import { DESIGN_FORMAT, DESIGN_VERSION, type Design } from '../model/design.ts';
import { packetFault } from '../model/faults.ts';
import { isRecord } from '../model/plainData.ts';
import { fromStoredForm } from '../parts/stored.ts';
import { designSchema } from './designSchema.ts';
import { parseJson } from './json.ts';
import { likelyTarget } from './likelyTarget.ts';
import { sourceOf } from './source.ts';
import { validate } from './validate.ts';

export interface Opened extends ReadLog {
  design: Design;
  /** The results that the XML held, when it held no part of the envelope. */
  looseResults?: PacketNode[];
}

/** Opens a design file or XML, whatever the file is called. Throws a ReadError. */
export function openDesign(input: Uint8Array | string, fileName = 'Pasted XML'): Opened {
  const repairs: Repair[] = [];
  const { source, isJson } = sourceOf(input, repairs);
  if (isJson) return { design: readDesignJson(source), repairs, sources: new Map() };

  const { packet, isLoose, sources, repairs: xmlRepairs } = readPacket(source);
  const fault = packetFault(packet);
  if (fault) throw new ReadError(fault);
  const name = fileName.replace(/^.*[\\/]/, '').replace(/(?<=.)\.\w+$/, '');
  const results = findFirst(packet, (node) => node.type === 'Results')?.node;
  const target = likelyTarget(packet, isLoose);
  return {
    design: designAround(
      target === 'office' ? packet : withAddedPaging(packet, sources),
      name,
      target,
    ),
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
  return fromStoredForm(validate(designSchema, migrateDesign(json), source));
}

/** SharePoint requires paging numbers, which a Range that we added around a fragment lacks. */
function withAddedPaging(packet: PacketNode, sources: ReadLog['sources']): PacketNode {
  return updateFirst(packet, ['Response', 'Range'], (range) => {
    if (sources.has(range) || range.count !== undefined) return range;
    const count = elementsOf(firstElement(range, 'Results'), 'Document').length;
    const { startAt = 1, totalAvailable = count } = range;
    return withFields(range, { startAt, count, totalAvailable });
  });
}

export function byPosition(
  { position: a }: Pick<Repair, 'position'>,
  { position: b }: Pick<Repair, 'position'>,
): number {
  return (a?.line ?? 0) - (b?.line ?? 0) || (a?.column ?? 0) - (b?.column ?? 0);
}
