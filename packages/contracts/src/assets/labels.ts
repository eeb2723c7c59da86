import type {
  AssetClass,
  Book,
  DepreciationMethod,
  DisposalRule,
  FirstYearRule,
  PostingPurpose,
  Rounding,
} from '@kontor/domain/assets';
import { wording, type Wording } from '@kontor/domain/wording';
import type { RunKind } from './runs.ts';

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
  land: wording('Grund und Boden', 'Land'),
  financial: wording('Finanzanlage', 'Financial asset'),
  grant: wording('Zuschuss (negativ)', 'Grant (negative)'),
};

export const METHOD_LABELS: Readonly<Record<DepreciationMethod, Wording>> = {
  linear: wording('Linear', 'Linear'),
  degressive: wording('Degressiv', 'Degressive'),
  stepped: wording('Staffel', 'Stepped'),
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

export const ROUNDING_LABELS: Readonly<Record<Rounding, Wording>> = {
  cent: wording('Auf Cent', 'To cents'),
  'whole-euro': wording('Auf ganze Euro', 'To whole euros'),
};

export const RUN_KIND_LABELS: Readonly<Record<RunKind, Wording>> = {
  period: wording('Perioden-AfA', 'Period run'),
  annual: wording('Jahres-AfA', 'Annual run'),
  imputed: wording('Kalkulatorische AfA', 'Imputed run'),
};

export const PURPOSE_LABELS: Readonly<Record<PostingPurpose, Wording>> = {
  depreciation: wording('AfA', 'Depreciation'),
  special: wording('Sonder-AfA', 'Special depreciation'),
  unscheduled: wording('Außerplanmäßige AfA', 'Unscheduled depreciation'),
  disposal: wording('Abgang', 'Disposal'),
  transfer: wording('Umbuchung', 'Transfer'),
  'write-up': wording('Zuschreibung', 'Write-up'),
  reserve: wording('Bewertungsreserve', 'Valuation reserve'),
  imputed: wording('Kalkulatorische AfA', 'Imputed depreciation'),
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
  otherBookAccount: wording(
    'Anlagekonto im nicht gebuchten Bereich',
    'Asset account in the unposted book',
  ),
  expenseAccount: wording('AfA-Konto', 'Expense account'),
  specialAccount: wording('Konto der Sonder-AfA', 'Special depreciation account'),
  accumulatedAccount: wording('Wertberichtigungskonto', 'Accumulated depreciation account'),
  supplierNumber: wording('Lieferantenkonto', 'Supplier account'),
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
  steps: wording('Staffel (Jahre x %)', 'Steps (years x %)'),
  annualAmount: wording('Feste Jahres-AfA', 'Fixed annual amount'),
  openingValue: wording('Buchwert bei Übernahme', 'Book value at takeover'),
  remainingYears: wording('Restnutzungsdauer (Jahre)', 'Remaining life (years)'),
  takenOver: wording('Übernommen zum', 'Taken over on'),
  disposedCost: wording('Frühere Teilabgänge (AHK)', 'Earlier disposals (cost)'),
  searchTerm: wording('Suchbegriff', 'Search term'),
  groupCode: wording('Gruppe', 'Group'),
  active: wording('Aktiv', 'Active'),
  restricted: wording('Nur von der Bilanzbuchhaltung änderbar', 'Only accountants may change it'),
  rounding: wording('Rundung', 'Rounding'),
  eco: wording(
    'Ökologische Investition oder klimaaktiv-Wohnbau',
    'Ecological investment or klimaaktiv housing',
  ),
  livingArea: wording('Wohnfläche (m²)', 'Living area (m²)'),
  permitDate: wording('Bauantrag', 'Permit applied for'),
  deductsInBothBooks: wording(
    'Investitionsabzugsbetrag auch im Handelsrecht',
    'Investment deduction in the commercial book too',
  ),
  allowancePercent: wording('Investitionsfreibetrag (%)', 'Investment allowance (%)'),
  earlyPercent: wording('Vorzeitige AfA (%)', 'Early depreciation (%)'),
  earlyReserve: wording('Reserve aus vorzeitiger AfA', 'Reserve of early depreciation'),
  hiddenReserve: wording('Übertragene stille Reserve', 'Hidden reserve transferred'),
  listPrice: wording('Neupreis mit USt und NoVA', 'New price with VAT and NoVA'),
  firstRegistered: wording('Erstzulassung', 'First registered'),
  leasePrice: wording('Leasing: Kaufpreis', 'Lease: price'),
  leaseResidual: wording('Leasing: Restwert', 'Lease: residual value'),
  leaseMonths: wording('Leasing: Monate', 'Lease: months'),
  unscheduledAccount: wording('Konto der außerplanmäßigen AfA', 'Unscheduled depreciation account'),
  gainRevenueAccount: wording('Erlöskonto bei Gewinn', 'Revenue account on a gain'),
  lossRevenueAccount: wording('Erlöskonto bei Verlust', 'Revenue account on a loss'),
  gainValueAccount: wording('Buchwertabgang bei Gewinn', 'Write-off account on a gain'),
  lossValueAccount: wording('Buchwertabgang bei Verlust', 'Write-off account on a loss'),
  invoiceDate: wording('Rechnungsdatum', 'Invoice date'),
  assessedValue: wording('Einheitswert', 'Assessed value'),
  imputedLifeYears: wording('Kalk. Nutzungsdauer', 'Imputed life'),
  acquisitionIndex: wording('Anschaffungsindex', 'Acquisition index'),
  replacementIndex: wording('Wiederbeschaffungsindex', 'Replacement index'),
  insurer: wording('Versicherer', 'Insurer'),
  policyNumber: wording('Polizzennummer', 'Policy number'),
  inspector: wording('Prüfer', 'Inspector'),
  inspectionNote: wording('Prüfanweisung', 'Inspection instruction'),
  maintenanceDate: wording('Nächste Wartung', 'Next maintenance'),
  maintenanceInterval: wording('Wartungsintervall', 'Maintenance interval'),
  maintenanceContract: wording('Wartungsvertrag', 'Maintenance contract'),
  financeContract: wording('Raten- oder Leasingvertrag', 'Instalment or leasing contract'),
  customFields: wording('Eigene Felder', 'Custom fields'),
  assignments: wording('Kostenstellen und Standorte', 'Cost centres and locations'),
  validFrom: wording('Gültig ab', 'Valid from'),
  location: wording('Standort', 'Location'),
  costCentre: wording('Kostenstelle', 'Cost centre'),
  costObject: wording('Kostenträger', 'Cost object'),
  commercialLifeYears: wording('Jahre im Handelsrecht', 'Years in the commercial book'),
  postedBook: wording('Gebuchter Bereich', 'Posted book'),
  transfersProRata: wording(
    'Umbuchungen zeitanteilig abschreiben',
    'Depreciate transfers pro rata',
  ),
  numberByAccount: wording(
    'Nummern beginnen mit dem Anlagekonto',
    'Numbers start with the asset account',
  ),
  subDigits: wording('Stellen für Subanlagen', 'Digits for sub-assets'),
  assessedFloorPercent: wording(
    'Einheitswert mindestens (% der AHK)',
    'Lowest assessed value (% of cost)',
  ),
  postingText: wording('Buchungstext der AfA', 'Posting text of depreciation'),
  writeUpAccount: wording('Ertrag aus Zuschreibungen', 'Income from write-ups'),
  imputedAccount: wording(
    'Kostenart der kalkulatorischen AfA',
    'Cost type of imputed depreciation',
  ),
  reserveAccount: wording('Bewertungsreserve', 'Valuation reserve'),
  reserveAllocationAccount: wording('Zuweisung zur Reserve', 'Allocation to the reserve'),
  reserveReleaseAccount: wording('Auflösung der Reserve', 'Release of the reserve'),
};
export type AssetField = keyof typeof ASSET_FIELD_LABELS;
