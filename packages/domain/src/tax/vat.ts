import { formatDate, type CalendarDate } from '../calendar/index.ts';
import { defineError } from '../errors/index.ts';
import { decimal, Money } from '../money/index.ts';
import type { TaxCode } from './tax-code.ts';

/** A tax code with the rate that it has on one day. */
export interface Taxation {
  readonly code: TaxCode;
  readonly rate: string;
}

export interface NetAndTax {
  readonly net: Money;
  readonly tax: Money;
}

const rateMissing = defineError('tax-rate-missing', (p: { code: string; date: CalendarDate }) => ({
  de: `Der Steuercode ${p.code} gilt am ${formatDate(p.date, 'de')} nicht. Wählen Sie einen anderen.`,
  en: `The tax code ${p.code} is not valid on ${formatDate(p.date, 'en')}. Choose another one.`,
}));

export function findRate({ rates }: TaxCode, date: CalendarDate): string | undefined {
  const latest = rates.findLast(({ validFrom }) => validFrom <= date);
  return latest && date <= (latest.validTo ?? date) ? latest.rate : undefined;
}

export function taxationOn(code: TaxCode, date: CalendarDate): Taxation {
  const rate = findRate(code, date);
  if (rate === undefined) throw rateMissing({ code: code.code, date });
  return { code, rate };
}

export function isSelfAssessed({ selfAssessedAccount }: TaxCode): boolean {
  return selfAssessedAccount !== null;
}

/** Splits an invoice's amount. Self-assessed tax is not in that amount: it comes on top. */
export function splitGross(gross: Money, { code, rate }: Taxation): NetAndTax {
  if (isSelfAssessed(code)) return { net: gross, tax: gross.percent(rate) };
  const tax = gross.times(rate, decimal(rate).plus(100));
  return { net: gross.minus(tax), tax };
}

/** What the partner is owed, or owes, for a net amount and its tax. */
export function grossOf({ net, tax }: NetAndTax, code: TaxCode | undefined): Money {
  return net.plus(code && isSelfAssessed(code) ? Money.zero : tax);
}
