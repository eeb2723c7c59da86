import { monthFrom, monthNumberOf, yearOf } from '../../calendar/index.ts';
import type { Money } from '../../money/index.ts';
import { DOMESTIC_CASES, TAX_AMOUNT_CASES, type TaxCase, type TaxCode } from '../index.ts';
import type { MonthRange } from './period.ts';

/** What was posted with one code at one rate, debit positive. */
export interface TaxSum {
  readonly code: TaxCode;
  readonly rate: string;
  readonly base: Money;
  readonly tax: Money;
  /** Under taxation on receipt: earlier invoices now paid, less the period's unpaid ones. */
  readonly shifted: boolean;
}

/** Supplies within the EU, own use and self-assessed tax never wait for the payment. */
const SALES_TAXED_ON_RECEIPT: readonly TaxCase[] = [
  'domestic',
  'bad-debt',
  'exempt',
  'small-business',
  'land',
  'export',
  'export-processing',
  'exempt-with-credit',
  'reverse-charge-supplied',
];

export function isTaxAmount({ taxCase }: TaxCode): boolean {
  return TAX_AMOUNT_CASES.some((amountCase) => amountCase === taxCase);
}

/** § 17 and § 12 Abs. 1 Z 1 UStG 1994, § 20 UStG */
export function waitsForPayment(code: TaxCode, inputOnPayment: boolean): boolean {
  return code.direction === 'output'
    ? SALES_TAXED_ON_RECEIPT.includes(code.taxCase)
    : inputOnPayment && DOMESTIC_CASES.includes(code.taxCase);
}

/**
 * The months whose postings with this code count for the period. The special prepayment is
 * credited in the year's last return, whenever it was paid (§ 48 Abs. 4 UStDV).
 */
export function monthsCounted({ taxCase }: TaxCode, period: MonthRange): MonthRange | undefined {
  const { from, to } = period;
  if (taxCase !== 'special-prepayment') return { from, to };
  return monthNumberOf(to) === 12 ? { from: monthFrom(yearOf(to), 1), to } : undefined;
}
