import { isAustrianTaxNumber } from '@kontor/domain/identifiers';
import { isTaxPeriod } from '@kontor/domain/payments';
import { z } from 'zod';
import {
  accountNumber,
  amount,
  date,
  endpoint,
  iban,
  id,
  money,
  refusal,
  text,
  type Link,
} from '../endpoint/index.ts';
import { paymentRun } from './runs.ts';

const taxNumber = z
  .string()
  .overwrite((value) => value.replace(/[\s/-]/g, ''))
  .refine(
    isAustrianTaxNumber,
    refusal(
      'tax-account-invalid',
      'Die Abgabenkontonummer hat neun Ziffern, die letzte ist eine Prüfziffer. Bitte prüfen Sie sie.',
      'The tax account number has nine digits, the last a check digit. Please check it.',
    ),
  );

const entry = z.strictObject({
  kind: z
    .string()
    .toUpperCase()
    .refine(
      (value) => /^[A-Z]{1,3}$/.test(value),
      refusal(
        'tax-kind-invalid',
        'Eine Abgabenart hat bis zu drei Buchstaben, etwa U, L oder DB.',
        'A kind of tax has up to three letters, such as U, L or DB.',
      ),
    ),
  period: z
    .string()
    .toUpperCase()
    .refine(
      isTaxPeriod,
      refusal(
        'tax-period-invalid',
        'Geben Sie den Zeitraum so an: 2026-03, 2026-Q1, 2026-01/03 oder 2026.',
        'Give the period like this: 2026-03, 2026-Q1, 2026-01/03 or 2026.',
      ),
    ),
  amount: amount.describe('Negative for a credit'),
  account: accountNumber
    .optional()
    .describe('Is debited; by default as last time, or for VAT its settlement account'),
});

const PATH = '/companies/:companyId/tax-payments';

export const taxPaymentApi = {
  defaults: endpoint({
    method: 'GET',
    path: `${PATH}/defaults`,
    summary:
      "Read the tax office's account as it was last paid, and what else the form starts with",
    access: 'payments:read',
    response: z.object({
      executionDate: date,
      taxNumber: z.string().nullable(),
      name: z.string(),
      iban: z.string().nullable(),
      accounts: z.record(z.string(), z.string()).describe('The ledger account of each kind of tax'),
      paid: z
        .array(z.object({ kind: z.string(), period: z.string(), amount: money, number: z.int() }))
        .describe(
          'The latest entries that are not cancelled or returned, with the number of their run',
        ),
    }),
  }),
  create: endpoint({
    method: 'POST',
    path: PATH,
    summary: 'Pay Austrian taxes as a Finanzamtszahlung, in a run of its own',
    access: 'payments:write',
    body: z.strictObject({
      bankId: id,
      executionDate: date,
      taxNumber,
      name: text(70).min(1).describe('Of the tax office'),
      iban: iban.describe("The tax office's, as its notices state it"),
      entries: z.array(entry).min(1).max(20),
    }),
    response: paymentRun,
    status: 201,
  }),
};
export type NewTaxPayment = z.output<typeof taxPaymentApi.create.body>;
export type TaxPaymentDefaults = z.output<typeof taxPaymentApi.defaults.response>;

/** Leads to the form, filled with these taxes. */
export function taxPaymentLink(entries: NewTaxPayment['entries']): Link {
  const names = ['kind', 'period', 'amount', 'account'] as const;
  const given = names.filter((name) => entries.some((one) => one[name]));
  const parameters = given.map((name) => [name, entries.map((one) => one[name]).join()]);
  return { target: 'tax-payment', key: '', parameters: Object.fromEntries(parameters) };
}
