import { OPERATIONS, UNITS, type Step } from '@kontor/domain/explanation';
import { z } from 'zod';

export type Explanation = Step<string>;

export const explanation: z.ZodType<Explanation, Explanation> = z
  .object({
    label: z.string(),
    value: z.string(),
    unit: z.enum(UNITS),
    operation: z.enum(OPERATIONS).describe('How the value follows from the operands'),
    operands: z.array(z.lazy(() => explanation)),
    law: z
      .object({ statute: z.string(), validFrom: z.string(), provisional: z.boolean() })
      .optional(),
  })
  .meta({ id: 'Explanation', description: 'A figure with the steps that led to it' });
