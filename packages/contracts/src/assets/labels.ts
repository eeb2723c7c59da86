import type {
  AssetClass,
  Book,
  DepreciationMethod,
  DisposalRule,
  FirstYearRule,
} from '@kontor/domain/assets';
import { wording, type Wording } from '@kontor/domain/wording';

export const BOOK_LABELS: Readonly<Record<Book, Wording>> = {
  tax: wording('Steuerrecht', 'Tax book'),
  commercial: wording('Handelsrecht', 'Commercial book'),
};

export const ASSET_CLASS_LABELS: Readonly<Record<AssetClass, Wording>> = {
  movable: wording('Bewegliches Gut', 'Movable asset'),
  car: wording('Pkw', 'Car'),
  'zero-emission-car': wording('Emissionsfreier Pkw', 'Zero-emission car'),
  'fossil-plant': wording('Anlage für fossile Energie', 'Fossil-fuel plant'),
  'business-building': wording('Betriebsgebäude', 'Business building'),
  'residential-building': wording('Wohngebäude', 'Residential building'),
  software: wording('Software', 'Software'),
  intangible: wording('Immaterielles Gut', 'Intangible asset'),
  goodwill: wording('Firmenwert', 'Goodwill'),
};

export const METHOD_LABELS: Readonly<Record<DepreciationMethod, Wording>> = {
  linear: wording('Linear', 'Linear'),
  degressive: wording('Degressiv', 'Degressive'),
  'accelerated-building': wording('Beschleunigt (Gebäude)', 'Accelerated (building)'),
  'electric-vehicle': wording('Elektrofahrzeug', 'Electric vehicle'),
  pool: wording('Sammelposten', 'Pool'),
  'low-value': wording('Sofort (GWG)', 'At once (low value)'),
  none: wording('Keine AfA', 'No depreciation'),
};

const RULES = {
  monthly: wording('Monatsgenau', 'By months'),
  'half-year': wording('Halbjahresregel', 'Half-year rule'),
  'full-year': wording('Volles Jahr', 'Full year'),
  daily: wording('Tagesgenau', 'By days'),
};

export const FIRST_YEAR_RULE_LABELS: Readonly<Record<FirstYearRule, Wording>> = {
  ...RULES,
  half: wording('Immer ein halbes Jahr', 'Always half a year'),
};

export const DISPOSAL_RULE_LABELS: Readonly<Record<DisposalRule, Wording>> = {
  ...RULES,
  none: METHOD_LABELS.none,
};

/** For the form, the reports and the change log. */
export const ASSET_FIELD_LABELS = {
  number: wording('Inventarnummer', 'Asset number'),
  name: wording('Bezeichnung', 'Description'),
  assetClass: wording('Art', 'Class'),
  cost: wording('Anschaffungskosten', 'Cost'),
  quantity: wording('Menge', 'Quantity'),
  acquired: wording('Anschaffung', 'Acquired'),
  inService: wording('Inbetriebnahme', 'In service'),
  completed: wording('Fertigstellung', 'Completed'),
  priorUseYears: wording('Vornutzung (Jahre)', 'Years of prior use'),
  account: wording('Anlagekonto', 'Asset account'),
  expenseAccount: wording('AfA-Konto', 'Expense account'),
  specialAccount: wording('Konto der Sonder-AfA', 'Special depreciation account'),
  accumulatedAccount: wording('Wertberichtigungskonto', 'Accumulated depreciation account'),
  supplier: wording('Lieferant', 'Supplier'),
  invoiceNumber: wording('Rechnungsnummer', 'Invoice number'),
  serialNumber: wording('Seriennummer', 'Serial number'),
  note: wording('Notiz', 'Note'),
  method: wording('Methode', 'Method'),
  lifeYears: wording('Nutzungsdauer (Jahre)', 'Useful life (years)'),
  ratePercent: wording('AfA-Satz (%)', 'Rate (%)'),
  switchToLinear: wording('Wechsel zur linearen AfA', 'Switch to linear'),
  firstYearRule: wording('Im ersten Jahr', 'In the first year'),
  disposalRule: wording('Im Jahr des Abgangs', 'In the year of disposal'),
  memoValue: wording('Erinnerungswert', 'Memo value'),
  stopValue: wording('Anhaltewert', 'Stop value'),
  scrapValue: wording('Schrottwert', 'Scrap value'),
  investmentDeduction: wording('Investitionsabzugsbetrag', 'Investment deduction'),
  specialPercentByYear: wording('Sonder-AfA (%)', 'Special depreciation (%)'),
};
