import * as z from 'zod';
import type { PacketNode } from '../../protocol/packet/node.ts';
import {
  DESIGN_FORMAT,
  DESIGN_VERSION,
  MAX_ROWS,
  type Design,
  type Part,
} from '../model/design.ts';
import { packetFault } from '../model/faults.ts';
import { partsFault } from '../parts/faults.ts';
import { KINDS } from '../select/kinds.ts';
import { rowChoiceShape } from './bindingSchema.ts';
import { imageSchema } from './imageSchema.ts';
import { nodeSchema } from './nodeSchema.ts';

const trigger = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.enum(['control', 'searchIs', 'searchStartsWith']), value: z.string() }),
  z.strictObject({ kind: z.enum(['otherwise', 'never']) }),
]);

const rows = z.strictObject({
  table: z.string(),
  ...rowChoiceShape,
  pageSize: z.int().min(1).optional(),
  whenEmpty: z.string().optional(),
});

const sample = z.strictObject({
  search: z.string().optional(),
  form: z.array(z.strictObject({ id: z.string(), value: z.string() })).optional(),
});

const packet = nodeSchema.superRefine((root, context) => {
  const isPacket = root.type === 'ResponsePacket' && !root.repeat && !root.showIf;
  const message = isPacket ? packetFault(root) : 'A screen holds one plain ResponsePacket.';
  if (message) context.addIssue({ code: 'custom', message });
});

const screen = z.strictObject({
  id: z.string().min(1),
  name: z.string(),
  note: z.string().optional(),
  alternativeOf: z.string().optional(),
  when: trigger,
  rows: rows.optional(),
  sample: sample.optional(),
  packet,
});

const table = z
  .strictObject({
    name: z.string(),
    columns: z.array(z.string()).superRefine(noRepeats),
    rows: z.array(z.array(z.string())).max(MAX_ROWS),
    kinds: z.array(z.strictObject({ column: z.string(), kind: z.enum(KINDS) })).optional(),
    parent: z
      .strictObject({ table: z.string(), column: z.string(), parentColumn: z.string() })
      .optional(),
  })
  .superRefine(({ columns, rows: cells }, context) => {
    const index = cells.findIndex((row) => row.length !== columns.length);
    const message = `Expected ${columns.length} cells, one for each column.`;
    if (index >= 0) context.addIssue({ code: 'custom', message, path: ['rows', index] });
  });

const service = z.strictObject({
  providerId: z.string(),
  providerName: z.string(),
  message: z.string(),
  aboutUrl: z.string(),
  serviceId: z.string(),
  serviceName: z.string(),
  description: z.string(),
  copyright: z.string(),
  category: z.string(),
  licenseText: z.string().optional(),
  mustAcceptLicense: z.boolean().optional(),
  termsOfUseUrl: z.string().optional(),
  optionsUrl: z.string().optional(),
  serviceData: z.string().optional(),
  supportsParentalControl: z.boolean().optional(),
  revision: z.int().min(0).max(4_294_967_295).optional(),
  imageBaseUrl: z.string().optional(),
});

const part = z.strictObject({
  id: z.string().min(1),
  name: z.string(),
  elements: z
    .array(nodeSchema)
    .min(1)
    .refine(
      ([first, second]) => !!second || !(first?.repeat || first?.showIf),
      'The repeat and the condition of a part with one element go on its uses.',
    ),
});

export const partsSchema = z.array(part).superRefine(noRepeats).superRefine(noRepeatedIds);

/** Refuses references that cannot be filled. `pathTo` leads to one of the trees. */
export function checkReferences(
  parts: readonly Part[],
  trees: readonly PacketNode[],
  pathTo: (index: number) => PropertyKey[],
  context: z.RefinementCtx,
): void {
  const fault = partsFault(parts, trees);
  if (!fault) return;
  const path = fault.in === 'parts' ? ['parts', fault.index] : pathTo(fault.index);
  context.addIssue({ code: 'custom', message: fault.message, path });
}

export const designSchema: z.ZodType<Design> = z
  .strictObject({
    $schema: z.string().optional(),
    format: z.literal(DESIGN_FORMAT),
    version: z.literal(DESIGN_VERSION),
    id: z.string().min(1),
    name: z.string(),
    target: z.enum(['office', 'sharepoint']),
    service: service.optional(),
    isArranged: z.boolean().optional(),
    screens: z.array(screen).min(1).superRefine(noRepeats).superRefine(noRepeatedIds),
    tables: z.array(table).superRefine(noRepeats).optional(),
    images: z.array(imageSchema).superRefine(noRepeats).optional(),
    parts: partsSchema.optional(),
  })
  .superRefine(({ parts = [], screens }, context) => {
    const packets = screens.map((each) => each.packet);
    checkReferences(parts, packets, (index) => ['screens', index, 'packet'], context);
  })
  .meta({ title: 'Research Pane Designer design' });

function noRepeats(items: (string | { name: string })[], context: z.RefinementCtx): void {
  const names = items.map((item) => (typeof item === 'string' ? item : item.name));
  refuseRepeated('name', names, context);
}

function noRepeatedIds(items: { id: string }[], context: z.RefinementCtx): void {
  refuseRepeated(
    'id',
    items.map(({ id }) => id),
    context,
  );
}

function refuseRepeated(what: string, values: string[], context: z.RefinementCtx): void {
  const seen = new Set<string>();
  values.forEach((value, index) => {
    const message = `The ${what} "${value}" is used twice.`;
    if (seen.has(value)) context.addIssue({ code: 'custom', message, path: [index] });
    seen.add(value);
  });
}
