import { z } from 'zod';
import {
  accountNumber,
  date,
  days,
  endpoint,
  percent,
  refusal,
  text,
  unsignedAmount,
  version,
} from '../../endpoint/index.ts';

export const MAX_DUNNING_LEVELS = 5;

const level = z.strictObject({
  days: days.min(1).describe('After the due date or, from the second level, the last reminder'),
  fee: unsignedAmount,
  interest: z.boolean(),
  title: text(80).nullable().default(null),
  text: text(1500).nullable().default(null).describe('In place of the standard wording'),
});

const interestRates = z
  .array(z.strictObject({ from: date, percent }))
  .max(100)
  .refine(
    (rates) => new Set(rates.map(({ from }) => from)).size === rates.length,
    refusal(
      'interest-rate-twice',
      'Für denselben Tag sind zwei Zinssätze angegeben.',
      'Two interest rates begin on the same day.',
    ),
  );

export const dunningSettings = z.strictObject({
  levels: z.array(level).min(1).max(MAX_DUNNING_LEVELS),
  interestRates,
  minimum: unsignedAmount.describe('Smaller balances get no reminder'),
  paymentDays: days.describe('The time that a letter gives for paying'),
  postCharges: z.boolean().describe("Fees and interest are posted to the customer's account"),
  feeAccount: accountNumber,
  interestAccount: accountNumber,
  version,
});
export type DunningSettings = z.output<typeof dunningSettings>;

export const dunningSettingsApi = {
  get: endpoint({
    method: 'GET',
    path: '/companies/:companyId/dunning-settings',
    summary: 'Read the dunning levels, fees and interest rates',
    access: 'payments:read',
    response: dunningSettings,
  }),
  update: endpoint({
    method: 'PATCH',
    path: '/companies/:companyId/dunning-settings',
    summary: 'Change the dunning levels, fees and interest rates',
    access: 'master-data:write',
    body: dunningSettings.partial().extend({ version }),
    response: dunningSettings,
  }),
};
