import * as z from 'zod';
import { elementsOf, type PacketNode } from '../../protocol/packet/node.ts';
import { MappedText } from '../../protocol/xml/mappedText.ts';
import { migrateCopied } from '../migrations/index.ts';
import { DESIGN_VERSION, type KeptImage, type Part } from '../model/design.ts';
import { isRecord } from '../model/plainData.ts';
import { listOf } from '../parts/marks.ts';
import { fromStoredElements } from '../parts/stored.ts';
import { decode } from './decode.ts';
import { ELEMENTS_FORMAT } from './designJson.ts';
import { imageSchema } from './imageSchema.ts';
import { checkReferences, partsSchema } from './designSchema.ts';
import { parseJson } from './json.ts';
import { nodeSchema } from './nodeSchema.ts';
import { openDesign, type Opened } from './open.ts';
import { validate } from './validate.ts';

const copied = z
  .strictObject({
    format: z.literal(ELEMENTS_FORMAT),
    version: z.literal(DESIGN_VERSION, 'They were copied in a newer release. Reload this page.'),
    elements: z.array(nodeSchema),
    images: z.array(imageSchema).optional(),
    parts: partsSchema.optional(),
  })
  .superRefine(({ parts = [], elements }, context) => {
    checkReferences(parts, [listOf(elements)], () => ['elements'], context);
  });

export type Pasted = Pick<Opened, 'repairs'> &
  ({ elements: PacketNode[]; images?: KeptImage[]; parts?: Part[] } | Pick<Opened, 'design'>);

/** Copied elements and loose XML are for the open design; anything whole is a design of its own. */
export function readPasted(text: string): Pasted {
  if (text.startsWith(`{"format":"${ELEMENTS_FORMAT}"`)) {
    const source = new MappedText(decode(text));
    const json = parseJson(source);
    const { elements, images, parts } = validate(
      copied,
      isRecord(json) ? migrateCopied(json) : json,
      source,
    );
    if (!parts) return { elements, images, repairs: [] };
    return { elements: fromStoredElements(elements, parts), parts, images, repairs: [] };
  }
  const { design, repairs, looseResults, sources } = openDesign(text);
  if (!looseResults) return { design, repairs };

  // Wrappers that reading made have no source. The place of the paste decides on those anew.
  const asGiven = (node: PacketNode): PacketNode[] => {
    const isMade = !sources.has(node) && node.type !== 'P';
    return isMade ? elementsOf(node).flatMap(asGiven) : [node];
  };
  const listed = repairs.filter((repair) => repair.rule !== 'fragment');
  return { elements: looseResults.flatMap(asGiven), repairs: listed };
}
