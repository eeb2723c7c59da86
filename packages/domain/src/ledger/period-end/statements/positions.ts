// Every ledger account has one position. The balance sheet, the profit and loss account and
// the management report each arrange the same positions in their own way.

import { wording, type Wording } from '../../../wording/index.ts';
import { RESULT_TYPES, type AccountType } from '../../account.ts';

const ASSETS = {
  selfCreated: wording('Selbst geschaffene Schutzrechte', 'Internally generated rights'),
  licences: wording('Konzessionen, Schutzrechte und Lizenzen', 'Concessions, rights and licences'),
  goodwill: wording('Geschäfts- oder Firmenwert', 'Goodwill'),
  intangiblesPrepaid: wording(
    'Anzahlungen auf immaterielle Vermögensgegenstände',
    'Payments on account of intangible assets',
  ),
  land: wording('Grundstücke und Bauten', 'Land and buildings'),
  machinery: wording('Technische Anlagen und Maschinen', 'Plant and machinery'),
  equipment: wording(
    'Andere Anlagen, Betriebs- und Geschäftsausstattung',
    'Other equipment, fixtures and fittings',
  ),
  construction: wording(
    'Geleistete Anzahlungen und Anlagen in Bau',
    'Payments on account and assets under construction',
  ),
  groupShares: wording('Anteile an verbundenen Unternehmen', 'Shares in group undertakings'),
  groupLoans: wording('Ausleihungen an verbundene Unternehmen', 'Loans to group undertakings'),
  participations: wording('Beteiligungen', 'Participating interests'),
  participationLoans: wording(
    'Ausleihungen an Beteiligungsunternehmen',
    'Loans to associated undertakings',
  ),
  fixedSecurities: wording('Wertpapiere des Anlagevermögens', 'Securities held as fixed assets'),
  otherLoans: wording('Sonstige Ausleihungen', 'Other loans'),
  rawMaterials: wording('Roh-, Hilfs- und Betriebsstoffe', 'Raw materials and consumables'),
  workInProgress: wording('Unfertige Erzeugnisse', 'Work in progress'),
  goods: wording('Fertige Erzeugnisse und Waren', 'Finished goods and goods for resale'),
  unbilledServices: wording('Noch nicht abrechenbare Leistungen', 'Services not yet chargeable'),
  stockPrepaid: wording('Geleistete Anzahlungen auf Vorräte', 'Payments on account of stock'),
  receivables: wording('Forderungen aus Lieferungen und Leistungen', 'Trade receivables'),
  groupReceivables: wording(
    'Forderungen gegenüber verbundenen Unternehmen',
    'Owed by group undertakings',
  ),
  participationReceivables: wording(
    'Forderungen gegenüber Beteiligungsunternehmen',
    'Owed by associated undertakings',
  ),
  otherAssets: wording(
    'Sonstige Forderungen und Vermögensgegenstände',
    'Other receivables and assets',
  ),
  securities: wording('Wertpapiere und Anteile', 'Securities and shares'),
  cash: wording('Kassenbestand, Guthaben bei Kreditinstituten', 'Cash in hand and at bank'),
  prepaid: wording('Aktive Rechnungsabgrenzungsposten', 'Prepaid expenses'),
  deferredTaxAssets: wording('Aktive latente Steuern', 'Deferred tax assets'),
};

const EQUITY_AND_LIABILITIES = {
  capital: wording('Gezeichnetes Kapital', 'Subscribed capital'),
  capitalReserves: wording('Kapitalrücklagen', 'Capital reserves'),
  revenueReserves: wording('Gewinnrücklagen', 'Revenue reserves'),
  retainedEarnings: wording('Gewinnvortrag/Verlustvortrag', 'Profit or loss brought forward'),
  severanceProvisions: wording('Rückstellungen für Abfertigungen', 'Provisions for severance pay'),
  pensionProvisions: wording('Rückstellungen für Pensionen', 'Provisions for pensions'),
  taxProvisions: wording('Steuerrückstellungen', 'Provisions for taxes'),
  otherProvisions: wording('Sonstige Rückstellungen', 'Other provisions'),
  bonds: wording('Anleihen', 'Bonds'),
  bankLoans: wording('Verbindlichkeiten gegenüber Kreditinstituten', 'Owed to banks'),
  advances: wording('Erhaltene Anzahlungen auf Bestellungen', 'Payments received on account'),
  payables: wording('Verbindlichkeiten aus Lieferungen und Leistungen', 'Trade payables'),
  bills: wording('Wechselverbindlichkeiten', 'Bills of exchange payable'),
  groupPayables: wording(
    'Verbindlichkeiten gegenüber verbundenen Unternehmen',
    'Owed to group undertakings',
  ),
  participationPayables: wording(
    'Verbindlichkeiten gegenüber Beteiligungsunternehmen',
    'Owed to associated undertakings',
  ),
  otherLiabilities: wording('Sonstige Verbindlichkeiten', 'Other liabilities'),
  deferredIncome: wording('Passive Rechnungsabgrenzungsposten', 'Deferred income'),
  deferredTaxLiabilities: wording('Passive latente Steuern', 'Deferred tax liabilities'),
  vat: wording('Umsatzsteuer und Vorsteuer, saldiert', 'Output and input VAT, netted'),
  openingBalances: wording('Saldovortragskonten', 'Opening balance accounts'),
};

const RESULTS = {
  sales: wording('Umsatzerlöse', 'Turnover'),
  stockChange: wording('Bestandsveränderungen', 'Change in stocks'),
  ownWork: wording('Andere aktivierte Eigenleistungen', 'Own work capitalised'),
  disposalGains: wording(
    'Erträge aus dem Abgang vom Anlagevermögen',
    'Gains on the disposal of fixed assets',
  ),
  provisionsReleased: wording(
    'Erträge aus der Auflösung von Rückstellungen',
    'Release of provisions',
  ),
  otherIncome: wording('Übrige Erträge', 'Sundry income'),
  materials: wording('Material und Waren', 'Materials and goods'),
  servicesBought: wording('Bezogene Leistungen', 'Purchased services'),
  wages: wording('Löhne', 'Wages'),
  salaries: wording('Gehälter', 'Salaries'),
  socialCosts: wording('Soziale Aufwendungen', 'Social security and pension costs'),
  depreciation: wording(
    'Abschreibungen auf immaterielle Anlagen und Sachanlagen',
    'Depreciation of intangible and tangible assets',
  ),
  currentAssetWriteDowns: wording(
    'Unübliche Abschreibungen auf Umlaufvermögen',
    'Unusual write-downs of current assets',
  ),
  premises: wording('Raumkosten', 'Premises'),
  insurance: wording('Versicherungen und Beiträge', 'Insurance and dues'),
  vehicles: wording('Fahrzeugkosten', 'Vehicles'),
  selling: wording('Werbung, Reisen und Vertrieb', 'Advertising, travel and selling'),
  repairs: wording('Instandhaltung', 'Repairs and maintenance'),
  office: wording('Verwaltung und Beratung', 'Office and advice'),
  otherExpenses: wording('Übrige Aufwendungen', 'Sundry expenses'),
  participationIncome: wording('Erträge aus Beteiligungen', 'Income from participating interests'),
  securitiesIncome: wording(
    'Erträge aus Wertpapieren und Ausleihungen',
    'Income from securities and loans',
  ),
  interestIncome: wording(
    'Sonstige Zinsen und ähnliche Erträge',
    'Other interest and similar income',
  ),
  financialGains: wording(
    'Erträge aus Abgang und Zuschreibung von Finanzanlagen',
    'Gains on financial assets',
  ),
  financialLosses: wording(
    'Aufwendungen aus Finanzanlagen und Wertpapieren',
    'Losses on financial assets and securities',
  ),
  interestExpense: wording('Zinsen und ähnliche Aufwendungen', 'Interest and similar expenses'),
  incomeTaxes: wording('Steuern vom Einkommen und vom Ertrag', 'Taxes on income'),
  otherTaxes: wording('Sonstige Steuern', 'Other taxes'),
};

export const POSITION_LABELS = { ...ASSETS, ...EQUITY_AND_LIABILITIES, ...RESULTS };
export type Position = keyof typeof POSITION_LABELS;

export const POSITIONS = positionsIn(POSITION_LABELS);
export const FIXED_ASSET_POSITIONS = POSITIONS.slice(0, POSITIONS.indexOf('rawMaterials'));

/** Revenue and expenses belong in the profit and loss account, all others in the balance sheet. */
export function positionsFor(type: AccountType): Position[] {
  return positionsIn(
    RESULT_TYPES.includes(type) ? RESULTS : { ...ASSETS, ...EQUITY_AND_LIABILITIES },
  );
}

function positionsIn(labels: Partial<Record<Position, Wording>>): Position[] {
  return Object.keys(labels).filter((key): key is Position => key in POSITION_LABELS);
}
