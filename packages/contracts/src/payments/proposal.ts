import { DIRECTIONS, SEQUENCES } from '@kontor/domain/payments';
import { z } from 'zod';
import { date, endpoint, flag, id, link, money } from '../endpoint/index.ts';
import { sepaReference } from './values.ts';

const instruction = z.strictObject({
  bankAccountId: id.nullable().describe("Null for the partner's default account"),
  reference: sepaReference.nullable().describe('A structured reference, sent in place of the text'),
  blocked: z.boolean().describe('No run takes the item'),
});
export type ItemInstruction = z.output<typeof instruction>;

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
  instruction,
  obstacle: z
    .object({ code: z.string(), detail: z.string(), link })
    .nullable()
    .describe('Why no run can pay the item, and where to mend that'),
});
export type ProposedItem = z.output<typeof proposedItem>;

const proposedPayment = z.object({
  partnerId: id,
  account: z.string(),
  name: z.string(),
  bankAccountId: id,
  iban: z.string().nullable(),
  formerIban: z.string().nullable().describe('Set if the IBAN has changed since the last payment'),
  reference: z.string().nullable(),
  mandate: z.object({ mandateId: z.string(), sequence: z.enum(SEQUENCES) }).nullable(),
  items: z.array(proposedItem),
});
export type ProposedPayment = z.output<typeof proposedPayment>;

const proposal = z.object({
  executionDate: date,
  dueBy: date,
  notices: z.array(z.string()).describe('What is wrong with the date, or missing in the settings'),
  payments: z.array(proposedPayment).describe('One for each partner, bank account and reference'),
});
export type PaymentProposal = z.output<typeof proposal>;

export const paymentProposalApi = {
  get: endpoint({
    method: 'GET',
    path: '/companies/:companyId/payment-proposal',
    summary: 'List the open items and mark those that should be paid or collected',
    access: 'payments:read',
    query: z.strictObject({
      direction: z.enum(DIRECTIONS).default('transfer'),
      bankId: id.optional().describe('Its lead time counts for debits; by default the first bank'),
      templateId: id.optional(),
      withoutMandate: flag.optional().describe('Lists customers who have no mandate, too'),
      executionDate: date.optional().describe('By default the earliest that is possible'),
      dueBy: date
        .optional()
        .describe(
          'Proposes what falls due or loses its discount by then; by default the execution date, for transfers a week on',
        ),
    }),
    response: proposal,
  }),
  instruction: endpoint({
    method: 'GET',
    path: '/companies/:companyId/open-items/:openItemId/payment-instruction',
    summary: "Read an item's bank account, structured reference and payment block",
    access: 'payments:read',
    response: instruction.extend({ number: z.string(), partnerId: id.nullable() }),
  }),
  instruct: endpoint({
    method: 'PUT',
    path: '/companies/:companyId/open-items/:openItemId/payment-instruction',
    summary: 'Say from or to which bank account an item is paid, and under which reference',
    access: 'payments:write',
    body: instruction,
  }),
};
export type InstructedItem = z.output<typeof paymentProposalApi.instruction.response>;
export type ProposalQuery = z.output<typeof paymentProposalApi.get.query>;
