// A chart says which accounts each rate posts to. The codes, names and rates follow from that.

import { addDays } from '../../calendar/index.ts';
import type { LawParameter } from '../../law/index.ts';
import { formatNumber } from '../../money/index.ts';
import type { TaxCase, TaxCode, TaxRate } from '../../tax/index.ts';

type Rate = LawParameter<string>;
type DomesticRow = readonly [rate: Rate, tax: string, discount: string];
type SelfAssessedRow = readonly [rate: Rate, inputTax: string, owedTax: string];

export interface TaxCodeTable {
  /** The standard rate comes first in each list. */
  readonly sales: readonly [DomesticRow, ...DomesticRow[]];
  readonly purchases: readonly DomesticRow[];
  readonly acquisitions: readonly SelfAssessedRow[];
  readonly reverseCharge: readonly [SelfAssessedRow, ...SelfAssessedRow[]];
  readonly solarRate: Rate;
  /** The rates that have codes for bad debts, where the return asks for those apart. */
  readonly badDebtRates: readonly Rate[];
  /** The neighbour's VAT, which is claimed back there and stays out of the return. */
  readonly foreignVat: readonly [country: string, rates: readonly Rate[], taxAccount: string];
  /** The codes for amounts that are tax themselves, as far as the country has them. */
  readonly taxAmounts: readonly (keyof typeof TAX_AMOUNTS)[];
  /** For turnover whose invoice shows no tax. */
  readonly otherDiscountGranted: string;
  readonly otherDiscountReceived: string;
}

/** `#` stands for the rate. */
type Pattern = readonly [code: string, name: string, taxCase: TaxCase];

const SALE: Pattern = ['U#', 'Umsatzsteuer # %', 'domestic'];
const OWN_USE: Pattern = ['UEV#', 'Eigenverbrauch # %', 'own-use'];
const SOLAR: Pattern = ['U#', 'Photovoltaik # %', 'domestic'];
const EXEMPT_ACQUISITION: Pattern = [
  'IG0',
  'Steuerfreier innergemeinschaftlicher Erwerb',
  'eu-acquisition',
];
const TRIANGULAR: Pattern = ['IGD', 'Erwerb im Dreiecksgeschäft', 'eu-triangular-acquisition'];
const TAXED_ABROAD: Pattern = [
  'IGA',
  'Im Bestimmungsland besteuerter Erwerb',
  'eu-acquisition-taxed-abroad',
];
const LOST_RECEIVABLE: Pattern = ['UUE#', 'Uneinbringliche Forderung # %', 'bad-debt'];
const UNPAID_PAYABLE: Pattern = ['VUE#', 'Unbezahlt gebliebene Verbindlichkeit # %', 'bad-debt'];
const PURCHASE: Pattern = ['V#', 'Vorsteuer # %', 'domestic'];
const ACQUISITION: Pattern = ['IG#', 'Innergemeinschaftlicher Erwerb # %', 'eu-acquisition'];
const EU_SERVICE: Pattern = ['EL#', 'Leistung aus der EU # %', 'eu-service-received'];
const FOREIGN: Pattern = ['RC#', 'Reverse Charge Ausland # %', 'foreign-service-received'];
const FOREIGN_NOT_DEDUCTIBLE: Pattern = [
  'RC#N',
  'Reverse Charge Ausland # % ohne Vorsteuerabzug',
  'foreign-service-received',
];
const CONSTRUCTION: Pattern = ['BL#', 'Bezogene Bauleistung # %', 'construction-received'];
const COLLATERAL: Pattern = ['SE#', 'Reverse Charge Sicherungseigentum # %', 'collateral-received'];
const SCRAP: Pattern = [
  'RG#',
  'Reverse Charge Schrott und Metalle # %',
  'goods-reverse-charge-received',
];

const UNTAXED_SALES: readonly Pattern[] = [
  ['UFR', 'Steuerfrei ohne Vorsteuerabzug', 'exempt'],
  ['UKU', 'Kleinunternehmer', 'small-business'],
  ['UGR', 'Steuerfreier Grundstücksumsatz', 'land'],
  ['UEX', 'Ausfuhrlieferung', 'export'],
  ['ULV', 'Lohnveredlung für die Ausfuhr', 'export-processing'],
  ['UFV', 'Sonst steuerfrei mit Vorsteuerabzug', 'exempt-with-credit'],
  ['UNF', 'Neues Fahrzeug in die EU, Abnehmer ohne UID', 'eu-new-vehicle'],
  ['UIG', 'Innergemeinschaftliche Lieferung', 'eu-supply'],
  ['UEL', 'Leistung an EU-Unternehmer', 'eu-service'],
  ['UDG', 'Weiterlieferung im Dreiecksgeschäft', 'eu-triangular'],
  ['UNS', 'Im Inland nicht steuerbar', 'not-taxable'],
  ['URC', 'Steuerschuld geht auf den Kunden über', 'reverse-charge-supplied'],
];

const TAX_AMOUNTS = {
  EUST: ['Entrichtete Einfuhrumsatzsteuer', 'import-vat', 'input'],
  EUSTK: ['Einfuhrumsatzsteuer auf dem Abgabenkonto', 'import-vat-on-account', 'input'],
  UFA: ['Zu Unrecht ausgewiesene Umsatzsteuer', 'tax-shown-wrongly', 'output'],
  VBN: ['Vorsteuerberichtigung wegen Nutzungsänderung', 'change-of-use', 'input'],
  VBE: ['Vorsteuerberichtigung wegen Entgeltsänderung', 'input-vat-correction', 'input'],
  VNA: ['Nicht abzugsfähiger Teil der Vorsteuer', 'input-vat-not-deductible', 'input'],
  VBS: ['Sonstige Berichtigung', 'other-correction', 'input'],
  SVZ: ['Sondervorauszahlung', 'special-prepayment', 'input'],
} as const;

export function taxCodesOf(table: TaxCodeTable): TaxCode[] {
  const { sales, purchases, acquisitions, reverseCharge } = table;
  const [country, foreignRates, foreignAccount] = table.foreignVat;
  const owed = (pattern: Pattern, rows: readonly SelfAssessedRow[]): TaxCode[] =>
    rows.map((row) => selfAssessed(pattern, row, table.otherDiscountReceived));
  const hasBadDebts = ([rate]: DomesticRow): boolean => table.badDebtRates.includes(rate);

  return [
    ...sales.map((row) => domestic(SALE, 'output', row)),
    domestic(OWN_USE, 'output', sales[0]),
    { ...untaxed(SOLAR, 'output', table), rates: ratesOf(table.solarRate) },
    ...UNTAXED_SALES.map((pattern) => untaxed(pattern, 'output', table)),
    ...purchases.map((row) => domestic(PURCHASE, 'input', row)),
    ...sales.filter(hasBadDebts).map((row) => domestic(LOST_RECEIVABLE, 'output', row)),
    ...purchases.filter(hasBadDebts).map((row) => domestic(UNPAID_PAYABLE, 'input', row)),
    ...owed(ACQUISITION, acquisitions),
    untaxed(EXEMPT_ACQUISITION, 'input', table),
    untaxed(TRIANGULAR, 'input', table),
    untaxed(TAXED_ABROAD, 'input', table),
    ...owed(EU_SERVICE, reverseCharge),
    ...owed(FOREIGN, reverseCharge),
    ...owed(FOREIGN_NOT_DEDUCTIBLE, reverseCharge).map((code) => ({ ...code, taxAccount: null })),
    ...owed(CONSTRUCTION, [reverseCharge[0]]),
    ...owed(COLLATERAL, [reverseCharge[0]]),
    ...owed(SCRAP, [reverseCharge[0]]),
    ...foreignRates.map((foreignRate) =>
      domestic(
        [`V${country}#`, `Vorsteuer ${country} # % zur Erstattung`, 'foreign-input-vat'],
        'input',
        [foreignRate, foreignAccount, table.otherDiscountReceived],
      ),
    ),
    ...table.taxAmounts.map((code) => {
      const [name, taxCase, direction] = TAX_AMOUNTS[code];
      return untaxed([code, name, taxCase], direction, table);
    }),
  ];
}

function domestic(
  pattern: Pattern,
  direction: TaxCode['direction'],
  [rate, taxAccount, discountAccount]: DomesticRow,
): TaxCode {
  const accounts = { taxAccount, selfAssessedAccount: null, discountAccount };
  return { ...named(pattern, ratesOf(rate)), direction, ...accounts };
}

function selfAssessed(
  pattern: Pattern,
  [rate, taxAccount, selfAssessedAccount]: SelfAssessedRow,
  discountAccount: string,
): TaxCode {
  const accounts = { taxAccount, selfAssessedAccount, discountAccount };
  return { ...named(pattern, ratesOf(rate)), direction: 'input', ...accounts };
}

/** Valid for as long as the standard rate is known. */
function untaxed(pattern: Pattern, direction: TaxCode['direction'], table: TaxCodeTable): TaxCode {
  const [[standardRate]] = table.sales;
  const rates = ratesOf(standardRate).map((span) => ({ ...span, rate: '0' }));
  return {
    ...named(pattern, rates),
    direction,
    taxAccount: null,
    selfAssessedAccount: null,
    discountAccount:
      direction === 'output' ? table.otherDiscountGranted : table.otherDiscountReceived,
  };
}

function named(
  [code, name, taxCase]: Pattern,
  rates: readonly TaxRate[],
): Pick<TaxCode, 'code' | 'name' | 'taxCase' | 'rates'> {
  const latest = rates.at(-1)?.rate ?? '0';
  return {
    code: code.replace('#', latest),
    name: name.replace('#', formatNumber(latest, 'de')),
    taxCase,
    rates,
  };
}

function ratesOf({ rows }: Rate): TaxRate[] {
  return rows.map(({ from, to, value }, index) => {
    const next = rows[index + 1];
    return { validFrom: from, validTo: to ?? (next ? addDays(next.from, -1) : null), rate: value };
  });
}
