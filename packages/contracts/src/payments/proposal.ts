import { z } from 'zod';
import { date, endpoint, id, link, money } from '../endpoint/index.ts';

const proposedItem = z.object({
  openItemId: id,
  voucherId: id,
  number: z.string(),
  date,
  text: z.string(),
  dueDate: date,
  discountUntil: date.nullable(),
  owed: money.describe('Negative for a credit note'),
  discount: money.describe('Allowed on the execution date, with the sign of `owed`'),
  proposed: z.boolean(),
  obstacle: z
    .object({ code: z.string(), detail: z.string(), link })
    .nullable()
    .describe('Why no run can pay the item, and where to mend that'),
});
export type ProposedItem = z.output<typeof proposedItem>;

const proposedSupplier = z.object({
  partnerId: id,
  account: z.string(),
  name: z.string(),
  iban: z.string().nullable(),
  items: z.array(proposedItem),
});
export type ProposedSupplier = z.output<typeof proposedSupplier>;

const proposal = z.object({
  executionDate: date,
  dueBy: date,
  suppliers: z.array(proposedSupplier),
});
export type PaymentProposal = z.output<typeof proposal>;

export const paymentProposalApi = {
  get: endpoint({
    method: 'GET',
    path: '/companies/:companyId/payment-proposal',
    summary: "List the suppliers' open items and mark those that should be paid",
    access: 'payments:read',
    query: z.strictObject({
      executionDate: date.optional().describe('By default the next TARGET day from today'),
      dueBy: date
        .optional()
        .describe('Proposes what falls due or loses its discount by then; by default a week on'),
    }),
    response: proposal,
  }),
};
export type ProposalQuery = z.output<typeof paymentProposalApi.get.query>;
