import type { TaxDirection } from '../tax/index.ts';
import type { AccountKind } from './account.ts';
import type { Side } from './line.ts';

export const VOUCHER_KINDS = [
  'sales-invoice',
  'sales-credit-note',
  'purchase-invoice',
  'purchase-credit-note',
  'money-in',
  'money-out',
  'cash-sale',
  'direct-cost',
  'transfer',
  'opening-balance',
  'vat-refund',
] as const;
export type VoucherKind = (typeof VOUCHER_KINDS)[number];

export const SERVICE_DATE_RULES = ['none', 'voucher-date', 'posting-date'] as const;
export type ServiceDateRule = (typeof SERVICE_DATE_RULES)[number];

export interface VoucherType {
  readonly code: string;
  readonly name: string;
  readonly kind: VoucherKind;
  readonly taxCode: string | null;
  /** Where the service date comes from when none is typed. */
  readonly serviceDateRule?: ServiceDateRule;
  /** No other service date may be typed. */
  readonly serviceDateFixed?: boolean;
}

export interface KindRules {
  /** The side of the account; the contra account takes the other. */
  readonly side: Side;
  readonly accounts: readonly AccountKind[];
  readonly contraAccounts: readonly AccountKind[];
  /** Which of the two is booked net. */
  readonly taxed: 'account' | 'contra' | 'either' | 'neither';
  readonly direction?: TaxDirection;
  /** An invoice or credit note: its item falls due by the partner's terms. */
  readonly hasTerms?: true;
  readonly isPayment?: true;
  readonly refundsTax?: true;
}

const CUSTOMERS: AccountKind[] = ['customer', 'both'];
const SUPPLIERS: AccountKind[] = ['supplier', 'both'];
const GENERAL: AccountKind[] = ['ledger', 'money'];
const ANY: AccountKind[] = [...GENERAL, 'customer', 'supplier', 'both'];

const invoice = { contraAccounts: ['ledger'], taxed: 'contra', hasTerms: true } as const;
const sale = { ...invoice, accounts: CUSTOMERS, direction: 'output' } as const;
const purchase = { ...invoice, accounts: SUPPLIERS, direction: 'input' } as const;
const payment = {
  accounts: ANY,
  contraAccounts: GENERAL,
  taxed: 'account',
  isPayment: true,
} as const;

export const KIND_RULES: Readonly<Record<VoucherKind, KindRules>> = {
  'sales-invoice': { ...sale, side: 'debit' },
  'sales-credit-note': { ...sale, side: 'credit' },
  'purchase-invoice': { ...purchase, side: 'credit' },
  'purchase-credit-note': { ...purchase, side: 'debit' },
  'money-in': { ...payment, side: 'credit' },
  'money-out': { ...payment, side: 'debit' },
  'cash-sale': {
    side: 'debit',
    accounts: ['money'],
    contraAccounts: ['ledger'],
    taxed: 'contra',
    direction: 'output',
  },
  'direct-cost': {
    side: 'debit',
    accounts: ['ledger'],
    contraAccounts: GENERAL,
    taxed: 'account',
    direction: 'input',
  },
  transfer: { side: 'debit', accounts: ANY, contraAccounts: ANY, taxed: 'either' },
  'opening-balance': { side: 'debit', accounts: ANY, contraAccounts: ANY, taxed: 'neither' },
  'vat-refund': {
    side: 'credit',
    accounts: ['money'],
    contraAccounts: ['ledger'],
    taxed: 'contra',
    direction: 'output',
    refundsTax: true,
  },
};

const shipped = (code: string, name: string, kind: VoucherKind): VoucherType => ({
  code,
  name,
  kind,
  taxCode: null,
});

/** Runs and imports post with these, so they can be renamed but not deleted. */
export const SHIPPED_VOUCHER_TYPES: readonly VoucherType[] = [
  shipped('AR', 'Ausgangsrechnung', 'sales-invoice'),
  shipped('AG', 'Ausgangsgutschrift', 'sales-credit-note'),
  shipped('ER', 'Eingangsrechnung', 'purchase-invoice'),
  shipped('EG', 'Eingangsgutschrift', 'purchase-credit-note'),
  shipped('EZ', 'Zahlungseingang', 'money-in'),
  shipped('AZ', 'Zahlungsausgang', 'money-out'),
  shipped('KE', 'Barverkauf', 'cash-sale'),
  shipped('KO', 'Direkt bezahlte Kosten', 'direct-cost'),
  shipped('BB', 'Umbuchung', 'transfer'),
  shipped('SV', 'Saldovortrag', 'opening-balance'),
  shipped('USK', 'Erstattete Umsatzsteuer', 'vat-refund'),
  shipped('AFA', 'Abschreibung', 'transfer'),
  shipped('LG', 'Lohn und Gehalt', 'transfer'),
];
