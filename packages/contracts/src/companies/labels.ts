// The names of coded values, for screens, reports and the change log alike.

import type { Country } from '@kontor/domain/identifiers';
import type {
  AccountKind,
  AccountPurpose,
  AccountType,
  DimensionKind,
  FunctionalArea,
  ServiceDateRule,
  VoucherKind,
} from '@kontor/domain/ledger';
import type { TaxCase, TaxDirection } from '@kontor/domain/tax';
import { wording, type Wording } from '@kontor/domain/wording';

export const COUNTRY_LABELS: Record<Country, Wording> = {
  AT: wording('Österreich', 'Austria'),
  DE: wording('Deutschland', 'Germany'),
};

export const ACCOUNT_TYPE_LABELS: Record<AccountType, Wording> = {
  asset: wording('Aktiva', 'Assets'),
  liability: wording('Fremdkapital', 'Liabilities'),
  equity: wording('Eigenkapital', 'Equity'),
  revenue: wording('Erträge', 'Revenue'),
  expense: wording('Aufwendungen', 'Expenses'),
};

export const ACCOUNT_KIND_LABELS: Record<AccountKind, Wording> = {
  ledger: wording('Sachkonto', 'Ledger account'),
  money: wording('Bank oder Kassa', 'Bank or cash'),
  customer: wording('Kunde', 'Customer'),
  supplier: wording('Lieferant', 'Supplier'),
  both: wording('Kunde und Lieferant', 'Customer and supplier'),
};

export const ACCOUNT_PURPOSE_LABELS: Record<AccountPurpose, Wording> = {
  receivables: wording('Sammelkonto Kunden', 'Control account for customers'),
  payables: wording('Sammelkonto Lieferanten', 'Control account for suppliers'),
  bank: wording('Bank', 'Bank'),
  cash: wording('Kassa', 'Cash'),
  paymentsInTransit: wording('Zahlungen unterwegs', 'Payments in transit'),
  bankCharges: wording('Bankspesen', 'Bank charges'),
  openingBalances: wording('Saldovorträge', 'Opening balances'),
  retainedEarnings: wording('Gewinn- und Verlustvortrag', 'Retained earnings'),
  discountGranted: wording('Gewährte Skonti ohne Steuer', 'Discount granted without tax'),
  discountReceived: wording('Erhaltene Skonti ohne Steuer', 'Discount received without tax'),
  deductionGranted: wording('Sonstige Abzüge von Kunden', 'Other deductions by customers'),
  deductionReceived: wording('Sonstige Abzüge bei Lieferanten', 'Other deductions from suppliers'),
  exchangeGain: wording('Kursgewinne', 'Exchange gains'),
  exchangeLoss: wording('Kursverluste', 'Exchange losses'),
  vatSettlement: wording('Umsatzsteuer-Zahllast', 'VAT payable'),
  depreciation: wording('Abschreibungen', 'Depreciation'),
};

export const TAX_DIRECTION_LABELS: Record<TaxDirection, Wording> = {
  output: wording('Umsatzsteuer', 'Output VAT'),
  input: wording('Vorsteuer', 'Input VAT'),
};

export const TAX_CASE_LABELS: Record<TaxCase, Wording> = {
  domestic: wording('Inland, steuerpflichtig', 'Domestic, taxable'),
  exempt: wording('Steuerfrei ohne Vorsteuerabzug', 'Exempt without credit'),
  'own-use': wording('Eigenverbrauch', 'Own use'),
  'bad-debt': wording('Uneinbringliches Entgelt', 'Bad debt'),
  'small-business': wording('Kleinunternehmer', 'Small business'),
  land: wording('Grundstücksumsatz', 'Sale of land'),
  export: wording('Ausfuhr', 'Export'),
  'export-processing': wording('Lohnveredlung für die Ausfuhr', 'Processing for export'),
  'exempt-with-credit': wording('Steuerfrei mit Vorsteuerabzug', 'Exempt with credit'),
  'eu-new-vehicle': wording('Neufahrzeug in die EU, ohne UID', 'New vehicle to the EU, no VAT ID'),
  'eu-supply': wording('Innergemeinschaftliche Lieferung', 'Intra-EU supply'),
  'eu-service': wording('Leistung an EU-Unternehmer', 'Service to an EU business'),
  'eu-triangular': wording('Dreiecksgeschäft: Weiterlieferung', 'Triangular trade: onward supply'),
  'eu-triangular-acquisition': wording('Dreiecksgeschäft: Erwerb', 'Triangular trade: acquisition'),
  'not-taxable': wording('Nicht steuerbar', 'Not taxable at home'),
  'reverse-charge-supplied': wording('Kunde schuldet die Steuer', 'Customer owes the tax'),
  'eu-acquisition': wording('Innergemeinschaftlicher Erwerb', 'Intra-EU acquisition'),
  'eu-acquisition-taxed-abroad': wording(
    'Erwerb, im Zielland besteuert',
    'Acquisition taxed abroad',
  ),
  'eu-service-received': wording('Leistung aus der EU', 'Service from the EU'),
  'foreign-service-received': wording('Leistung aus dem Ausland', 'Supply from abroad'),
  'construction-received': wording('Empfangene Bauleistung', 'Construction received'),
  'collateral-received': wording('Bezug von Sicherungseigentum', 'Collateral received'),
  'goods-reverse-charge-received': wording(
    'Schrott, Metalle und Ähnliches',
    'Scrap, metals and the like',
  ),
  'foreign-input-vat': wording('Ausländische Vorsteuer', 'Foreign input VAT'),
  'import-vat': wording('Einfuhrumsatzsteuer', 'Import VAT'),
  'import-vat-on-account': wording(
    'Einfuhrumsatzsteuer, Abgabenkonto',
    'Import VAT on the tax account',
  ),
  'tax-shown-wrongly': wording('Zu Unrecht ausgewiesene Steuer', 'Tax shown wrongly'),
  'change-of-use': wording('Berichtigung: Nutzungsänderung', 'Correction: change of use'),
  'input-vat-correction': wording('Berichtigung: Entgeltsänderung', 'Correction: change of price'),
  'input-vat-not-deductible': wording('Nicht abzugsfähige Vorsteuer', 'Input VAT not deductible'),
  'other-correction': wording('Sonstige Berichtigung', 'Other correction'),
  'special-prepayment': wording('Sondervorauszahlung', 'Special prepayment'),
};

export const DIMENSION_LABELS: Record<DimensionKind, Wording> = {
  branch: wording('Filiale', 'Branch'),
  costCentre: wording('Kostenstelle', 'Cost centre'),
  costObject: wording('Kostenträger', 'Cost object'),
};

export const FUNCTIONAL_AREA = wording('Funktionsbereich', 'Functional area');

export const FUNCTIONAL_AREA_LABELS: Record<FunctionalArea, Wording> = {
  production: wording('Herstellung', 'Production'),
  distribution: wording('Vertrieb', 'Distribution'),
  administration: wording('Verwaltung', 'Administration'),
  other: wording('Sonstiges', 'Other'),
};

export const SERVICE_DATE_RULE_LABELS: Record<ServiceDateRule, Wording> = {
  none: wording('Bleibt leer', 'Stays empty'),
  'voucher-date': wording('Wie das Belegdatum', "The voucher's date"),
  'posting-date': wording('Wie das Buchungsdatum', 'The posting date'),
};

export const VOUCHER_KIND_LABELS: Record<VoucherKind, Wording> = {
  'sales-invoice': wording('Ausgangsrechnung', 'Sales invoice'),
  'sales-credit-note': wording('Ausgangsgutschrift', 'Sales credit note'),
  'purchase-invoice': wording('Eingangsrechnung', 'Purchase invoice'),
  'purchase-credit-note': wording('Eingangsgutschrift', 'Purchase credit note'),
  'money-in': wording('Zahlungseingang', 'Money in'),
  'money-out': wording('Zahlungsausgang', 'Money out'),
  'cash-sale': wording('Barverkauf', 'Cash sale'),
  'direct-cost': wording('Direkt bezahlte Kosten', 'Cost paid at once'),
  transfer: wording('Umbuchung', 'Transfer'),
  'opening-balance': wording('Saldovortrag', 'Opening balance'),
  'vat-refund': wording('Erstattete Umsatzsteuer', 'VAT paid back'),
};
