import type { CalendarDate } from '../calendar/index.ts';

export const TAX_DIRECTIONS = ['output', 'input'] as const;
export type TaxDirection = (typeof TAX_DIRECTIONS)[number];

/** In these cases the amount posted is the tax itself; the code has no rate. */
export const TAX_AMOUNT_CASES = [
  'import-vat',
  'import-vat-on-account',
  'tax-shown-wrongly',
  'change-of-use',
  'input-vat-correction',
  'input-vat-not-deductible',
  'other-correction',
  'special-prepayment',
] as const;

/** What a turnover is in law. It decides the box of the VAT return. */
export const TAX_CASES = [
  'domestic',
  'own-use',
  'bad-debt',
  'exempt',
  'small-business',
  'land',
  'export',
  'export-processing',
  'exempt-with-credit',
  'eu-supply',
  'eu-new-vehicle',
  'eu-service',
  'eu-triangular',
  'not-taxable',
  'reverse-charge-supplied',
  'eu-acquisition',
  'eu-triangular-acquisition',
  'eu-acquisition-taxed-abroad',
  'eu-service-received',
  'foreign-service-received',
  'construction-received',
  'collateral-received',
  'goods-reverse-charge-received',
  'foreign-input-vat',
  ...TAX_AMOUNT_CASES,
] as const;
export type TaxCase = (typeof TAX_CASES)[number];

/** The cases that bear the country's own VAT, shown on an invoice or owed on own use. */
export const DOMESTIC_CASES: readonly TaxCase[] = ['domestic', 'own-use', 'bad-debt'];

export interface TaxRate {
  readonly validFrom: CalendarDate;
  readonly validTo: CalendarDate | null;
  /** In percent. */
  readonly rate: string;
}

export interface TaxCode {
  readonly code: string;
  readonly name: string;
  readonly direction: TaxDirection;
  readonly taxCase: TaxCase;
  /** Takes the output or input tax. Without one, tax stays in the cost: it is not deductible. */
  readonly taxAccount: string | null;
  /** Set where the buyer owes the tax: it comes on top of the invoice and is credited here. */
  readonly selfAssessedAccount: string | null;
  /** Takes the cash discount on such turnover. Without one, the company's default account does. */
  readonly discountAccount: string | null;
  readonly rates: readonly TaxRate[];
}
