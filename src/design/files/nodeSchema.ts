import * as z from 'zod';
import { attributesFault, isUsableNamespace } from '../../protocol/packet/extraAttributes.ts';
import type { PacketNode } from '../../protocol/packet/node.ts';
import { holdsFlag, holdsNumber } from '../../protocol/read/readValues.ts';
import type { ElementDefinition, Field } from '../../protocol/vocabulary/definition.ts';
import { definitionOf, DEFINITIONS, fieldsOf, UNKNOWN } from '../../protocol/vocabulary/index.ts';
import { isNcName } from '../../protocol/vocabulary/simpleTypes.ts';
import { SHARED_PART } from '../parts/marks.ts';
import { conditionSchema, referenceSchema, repeatSchema } from './bindingSchema.ts';

const template = z.array(z.union([z.string(), referenceSchema]));
const text = z.union([z.string(), template]).meta({ id: 'text' });
// Text is allowed too, so that a wrong value read from XML survives until someone mends it.
const flag = z.union([z.boolean(), z.string(), template]).meta({ id: 'flag' });
const number = z.union([z.number(), z.string(), template]).meta({ id: 'number' });

const attributes = z
  .array(z.strictObject({ name: z.string(), value: text, on: z.string().optional() }))
  .meta({ id: 'attributes' });

const children = z
  .array(z.union([z.string(), z.lazy(() => nodeSchema), referenceSchema]))
  .meta({ id: 'children' });

function schemaOfField(field: Field): z.ZodType {
  if (holdsFlag(field)) return flag;
  return holdsNumber(field) ? number : text;
}

function schemaOfElement(definition: ElementDefinition): z.ZodObject {
  const fields = fieldsOf(definition.type).map((field) => [
    field.name,
    schemaOfField(field).optional(),
  ]);
  const xmlName = z.string().refine(isNcName, 'This is not a legal XML name.');
  return z
    .strictObject({
      type: z.literal(definition.type),
      ...(definition === UNKNOWN ? { name: xmlName } : Object.fromEntries(fields)),
      ...(definition.type === 'Edit' && { textWasValue: z.literal(true).optional() }),
      namespace: z.string().refine(isUsableNamespace, 'XML reserves this namespace.').optional(),
      attributes: attributes
        .superRefine((extras, context) => {
          const message = attributesFault(definition.type, extras);
          if (message) context.addIssue({ code: 'custom', message });
        })
        .optional(),
      before: z.string().optional(),
      repeat: repeatSchema.optional(),
      showIf: conditionSchema.optional(),
      note: z.string().optional(),
      children: children.optional(),
    })
    .describe(definition.help);
}

const partReference = z
  .strictObject({
    type: z.literal(SHARED_PART),
    part: z.string(),
    repeat: repeatSchema.optional(),
    showIf: conditionSchema.optional(),
  })
  .describe('Stands for the elements of the shared part with this id.');

const USUAL_MEANINGS = DEFINITIONS.filter(
  (definition) => definitionOf(definition.type) === definition,
);

/** Any element may stand anywhere here. Wrong nesting is a problem to show, not a bad file. */
export const nodeSchema: z.ZodType<PacketNode> = z
  .discriminatedUnion('type', [
    schemaOfElement(UNKNOWN),
    ...USUAL_MEANINGS.map(schemaOfElement),
    partReference,
  ])
  .meta({ id: 'element' }) as unknown as z.ZodType<PacketNode>;
