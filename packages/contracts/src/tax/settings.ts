import { FILING_INTERVALS, type FilingInterval } from '@kontor/domain/tax/returns';
import { wording, type Wording } from '@kontor/domain/wording';
import { z } from 'zod';
import { accountNumber, endpoint, month, refusal, text, version } from '../endpoint/index.ts';

export const INTERVAL_LABELS: Readonly<Record<FilingInterval, Wording>> = {
  monthly: wording('Monatlich', 'Monthly'),
  quarterly: wording('Vierteljährlich', 'Quarterly'),
};

const exemption = text(4).refine(
  (value) => /^\d[\da-zA-Z]{0,3}$/.test(value),
  refusal(
    'exemption-invalid',
    'Bitte die Ziffer und gegebenenfalls den Buchstaben angeben, etwa 19 oder 9a.',
    'Please give the number and its letter, if any, such as 19 or 9a.',
  ),
);

const settings = z.strictObject({
  interval: z.enum(FILING_INTERVALS),
  salesListInterval: z.enum(FILING_INTERVALS),
  extended: z.boolean().describe('Germany: the standing extension of the deadline'),
  onReceiptFrom: month.nullable().describe('Invoices from this month on are taxed when paid'),
  onReceiptTo: month.nullable().describe('The last month of such invoices'),
  inputOnPayment: z.boolean().describe('In those months, input VAT waits for the payment too'),
  exemption: exemption.nullable().describe('Austria: the number within § 6 Abs. 1 for box 020'),
  roundingAccount: accountNumber,
  version,
});
export type VatSettings = z.output<typeof settings>;

export const vatSettingsApi = {
  get: endpoint({
    method: 'GET',
    path: '/companies/:companyId/vat-settings',
    summary: 'Read how the company files its VAT',
    access: 'ledger:read',
    response: settings,
  }),
  update: endpoint({
    method: 'PATCH',
    path: '/companies/:companyId/vat-settings',
    summary: 'Change how the company files its VAT',
    access: 'company:write',
    body: settings.partial().extend({ version }),
    response: settings,
  }),
};
