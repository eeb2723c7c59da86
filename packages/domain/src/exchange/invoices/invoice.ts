// An electronic invoice, whatever its syntax. Amounts are as the file states them.

import type { CalendarDate } from '../../calendar/index.ts';
import { Money } from '../../money/index.ts';

export interface InvoiceParty {
  readonly name: string;
  readonly street?: string | undefined;
  readonly postcode?: string | undefined;
  readonly town?: string | undefined;
  readonly country?: string | undefined;
  readonly vatId?: string | undefined;
  readonly email?: string | undefined;
}

export interface InvoiceLine {
  readonly text: string;
  readonly quantity?: string | undefined;
  readonly price?: string | undefined;
  readonly rate?: string | undefined;
  readonly net?: Money | undefined;
}

export interface InvoiceVat {
  /** Of UNTDID 5305: S is taxed, AE reverse charge, K an EU supply. */
  readonly category?: string | undefined;
  readonly rate: string;
  readonly base: Money;
  readonly tax?: Money | undefined;
  /** Another tax that is listed among the VAT; its base is counted there already. */
  readonly isLevy?: boolean;
}

export interface CashDiscount {
  readonly days: number;
  readonly percent: string;
  /** Where it is granted on a part only. */
  readonly base?: Money | undefined;
}

export interface Invoice {
  readonly syntax: 'UBL' | 'CII' | 'ZUGFeRD1' | 'ebInterface';
  /** The specification that it claims, or ebInterface's namespace. */
  readonly profile?: string | undefined;
  readonly typeCode: string;
  readonly kind: 'invoice' | 'credit-note';
  readonly number: string;
  readonly date: CalendarDate;
  readonly deliveryDate?: CalendarDate | undefined;
  readonly dueDate?: CalendarDate | undefined;
  readonly currency: string;
  readonly seller: InvoiceParty;
  readonly buyer: InvoiceParty;
  readonly iban?: string | undefined;
  readonly bic?: string | undefined;
  readonly lines: readonly InvoiceLine[];
  /** Allowances, which are negative, and charges on the invoice as a whole. */
  readonly adjustments: readonly InvoiceLine[];
  readonly vat: readonly InvoiceVat[];
  readonly net?: Money | undefined;
  readonly tax?: Money | undefined;
  readonly otherTax?: Money | undefined;
  readonly gross: Money;
  readonly prepaid?: Money | undefined;
  readonly rounding?: Money | undefined;
  readonly payable?: Money | undefined;
  readonly discounts: readonly CashDiscount[];
  /** Remarks and the terms of payment in words. */
  readonly notes: readonly string[];
}

/** What the bases and taxes come to. It should be the gross amount. */
export function sumOfParts({ vat, net, tax, otherTax }: Invoice): Money {
  const parts = vat.flatMap((part) => (part.isLevy ? [part.tax] : [part.base, part.tax]));
  const stated = [...(vat.length > 0 ? parts : [net, tax]), otherTax];
  return Money.sum(stated.filter((amount) => amount !== undefined));
}

/** What the supplier's account takes. Down payments have vouchers of their own. */
export function amountToBook({ gross, rounding }: Invoice): Money {
  return gross.plus(rounding ?? Money.zero);
}

/** A correction is an invoice with negative amounts, and a negative credit note is an invoice. */
export function lowersDebt(invoice: Invoice): boolean {
  return (invoice.kind === 'credit-note') !== amountToBook(invoice).isNegative();
}
