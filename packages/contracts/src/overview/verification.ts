import { z } from 'zod';
import { endpoint, link, text } from '../endpoint/index.ts';
import { startsJob } from '../platform/index.ts';

const chainLink = z.strictObject({ journalNumber: z.int32().min(1), hash: text(64).toLowerCase() });

const fault = z.object({
  check: z.string(),
  code: z.string(),
  detail: z.string(),
  link: link.nullable(),
});

const verification = z.object({
  ok: z.boolean(),
  problems: z.array(fault).describe('What cannot happen in sound books; the first of each check'),
  warnings: z.array(fault).describe('Where assets or payroll differ from the ledger'),
  checks: z.array(z.object({ key: z.string(), title: z.string(), ok: z.boolean() })),
  head: chainLink.nullable().describe('The last closed voucher. Keep it outside Kontor'),
});
export type Verification = z.output<typeof verification>;

export const verificationRequest = z.strictObject({
  anchor: chainLink.optional().describe('An earlier head, which must still be in the chain'),
});

export const verificationApi = {
  create: endpoint({
    method: 'POST',
    path: '/companies/:companyId/verification',
    summary: 'Verify the hash chain, the numbers, the sums, the open items, assets and payroll',
    access: 'ledger:read',
    body: verificationRequest,
    ...startsJob(verification),
  }),
};
