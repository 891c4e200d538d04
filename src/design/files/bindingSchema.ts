import * as z from 'zod';
import { QUERY_FACTS } from '../../protocol/packet/node.ts';

// The content security policy forbids the eval that zod would use to compile schemas.
z.config({ jitless: true });

const column = z
  .strictObject({
    column: z.string(),
    table: z.string().optional(),
    as: z.literal('id').optional(),
  })
  .meta({ id: 'column' });

const field = z
  .union([
    column,
    z.strictObject({ form: z.string() }),
    z.strictObject({ query: z.enum(QUERY_FACTS) }),
  ])
  .meta({ id: 'field' });

const fieldCondition = z
  .union([
    field,
    z.strictObject({ field, test: z.enum(['empty', 'yes', 'no']) }),
    z.strictObject({
      field,
      test: z.enum(['equals', 'notEquals']),
      value: z.union([z.string(), field]),
    }),
  ])
  .meta({ id: 'fieldCondition' });

export const referenceSchema = z
  .union([field, z.strictObject({ if: fieldCondition })])
  .meta({ id: 'reference' });

export const conditionSchema = z
  .union([fieldCondition, z.strictObject({ test: z.literal('hasItems') })])
  .meta({ id: 'condition' });

const filter = z
  .strictObject({
    column: z.string(),
    orColumns: z.array(z.string()).optional(),
    test: z.enum(['contains', 'hasWords', 'startsWith', 'equals', 'atLeast', 'atMost']),
    value: z.union([
      z.strictObject({ query: z.enum(['search', 'rest']) }),
      z.strictObject({ form: z.string() }),
      z.strictObject({ text: z.string() }),
    ]),
    byValue: z.boolean().optional(),
    isRequired: z.boolean().optional(),
    any: z.string().optional(),
    onlyIf: z.string().optional(),
  })
  .meta({ id: 'filter' });

const sort = z
  .strictObject({ column: z.string(), descending: z.boolean().optional() })
  .meta({ id: 'sort' });

export const rowChoiceShape = {
  filters: z.array(filter).optional(),
  distinct: z.string().optional(),
  sort: sort.optional(),
  thenBy: z.array(sort).optional(),
};

const repeatShape = { limit: z.int().min(1).optional(), separator: z.string().optional() };

export const repeatSchema = z
  .union([
    z.boolean(),
    z.discriminatedUnion('over', [
      z.strictObject({
        over: z.literal('rows'),
        table: z.string().optional(),
        on: z.strictObject({ column: z.string(), equals: column }).optional(),
        ...rowChoiceShape,
        groupBy: z.string().optional(),
        ...repeatShape,
      }),
      z.strictObject({
        over: z.enum(['pieces', 'lines']),
        field: column,
        splitAt: z.string().optional(),
        ...repeatShape,
      }),
    ]),
  ])
  .meta({ id: 'repeat' });
