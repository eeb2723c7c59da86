// The wage types that every company starts with.

import { wording } from '../../wording/index.ts';
import { mapValues } from '../figures.ts';
import type { WageType } from '../settlement/input.ts';
import { REGULAR_PAY, UNCHARGED, type Classification } from './classification.ts';
import { SCHEMES, type SchemeKey } from './schemes.ts';
import type { ShippedFormula } from './shipped-formulas.ts';

export interface ShippedWageType extends WageType {
  readonly number: string;
  readonly wageGroup: WageGroupKey;
  readonly lineFormula?: ShippedFormula;
  readonly documentFormula?: ShippedFormula;
  /** The number of the wage type that is added with this one. */
  readonly followOn?: string;
}

export type WageGroupKey =
  | 'pay'
  | 'special'
  | 'inKind'
  | 'travel'
  | 'severance'
  | 'provision'
  | 'advances'
  | 'withheld'
  | 'vat'
  | 'notional';

type Details = Partial<Classification> &
  Partial<
    Pick<
      ShippedWageType,
      'scheme' | 'prorated' | 'wageGroup' | 'lineFormula' | 'documentFormula' | 'followOn'
    >
  >;

function shipped(
  number: string,
  de: string,
  en: string,
  details: Details = {},
): Omit<ShippedWageType, 'key'> {
  const {
    scheme = 'ordinary',
    prorated = false,
    wageGroup = 'pay',
    lineFormula,
    documentFormula,
    followOn,
    ...chosen
  } = details;
  const classification = { ...REGULAR_PAY, ...chosen, ...SCHEMES[scheme].fixed };
  return {
    number,
    name: wording(de, en),
    scheme,
    classification,
    prorated,
    wageGroup,
    lineFormula,
    documentFormula,
    followOn,
  };
}

const BASIC: Details = { prorated: true, documentFormula: 'GRUNDBEZUG' };
const SPECIAL: Details = { sv: 'special', tax: 'special', wageGroup: 'special' };
const FOURTEENTH: Details = { ...SPECIAL, garnishment: 'special' };
const IN_KIND: Details = { scheme: 'benefitInKind', prorated: true, wageGroup: 'inKind' };
const HARDSHIP: Details = { scheme: 'hardshipPremium' };
const FUND_BASE: Details = { scheme: 'fundBase', wageGroup: 'notional' };
const travel = (scheme: SchemeKey, lineFormula?: ShippedFormula): Details => ({
  scheme,
  lineFormula,
  wageGroup: 'travel',
});

const CATALOGUE = {
  salary: shipped('100', 'Gehalt', 'Salary', BASIC),
  wage: shipped('110', 'Monatslohn', 'Monthly wage', BASIC),
  hourlyWage: shipped('115', 'Stundenlohn', 'Hourly wage', { lineFormula: 'STUNDENLOHN' }),
  apprenticePay: shipped('120', 'Lehrlingseinkommen', 'Apprentice pay', BASIC),
  fee: shipped('130', 'Honorar', 'Fee', BASIC),
  directorsPay: shipped('140', 'Geschäftsführerbezug', 'Managing director’s pay', {
    ...BASIC,
    scheme: 'managingDirector',
  }),
  pension: shipped('150', 'Firmenpension', 'Company pension', BASIC),
  allowance: shipped('160', 'Zulage', 'Monthly supplement', BASIC),
  absenceDeduction: shipped('190', 'Kürzung für Fehltage', 'Cut for days absent', {
    lineFormula: 'KUERZUNG',
  }),
  overtimeBase: shipped('200', 'Überstundengrundlohn', 'Overtime basic pay', {
    lineFormula: 'UEBERSTUNDE',
    followOn: '210',
  }),
  overtimePremium: shipped('210', 'Überstundenzuschlag 50 %', 'Overtime premium, 50 %', {
    scheme: 'overtimePremium',
    lineFormula: 'ZUSCHLAG50',
  }),
  nightOvertimeBase: shipped(
    '220',
    'Überstundengrundlohn Sonntag und Nacht',
    'Overtime basic pay, Sunday and night',
    { lineFormula: 'UEBERSTUNDE', followOn: '230' },
  ),
  nightOvertimePremium: shipped('230', 'Überstundenzuschlag 100 %', 'Overtime premium, 100 %', {
    ...HARDSHIP,
    lineFormula: 'UEBERSTUNDE',
  }),
  dirtPremium: shipped('240', 'Schmutzzulage', 'Dirt premium', {
    ...HARDSHIP,
    sv: 'free',
    severanceFund: false,
  }),
  hardshipPremium: shipped(
    '250',
    'Erschwernis- und Gefahrenzulage',
    'Hardship and danger premium',
    HARDSHIP,
  ),
  shiftPremium: shipped(
    '260',
    'Sonn-, Feiertags- und Nachtzuschlag',
    'Sunday, holiday and night premium',
    HARDSHIP,
  ),
  bonus: shipped('300', 'Laufende Prämie', 'Bonus at the tariff'),
  averagePay: shipped('330', 'Überstundenschnitt für Urlaub', 'Overtime average during leave', {
    lineFormula: 'SCHNITT',
  }),
  employeePremium: shipped('340', 'Mitarbeiterprämie', 'Employee premium', {
    scheme: 'employeePremium',
  }),
  profitShare: shipped('350', 'Gewinnbeteiligung', 'Profit share', {
    ...SPECIAL,
    scheme: 'profitShare',
  }),
  workAbroad: shipped('360', 'Bezug für Auslandstätigkeit', 'Pay for work abroad', {
    scheme: 'workAbroad',
  }),
  backPay: shipped('370', 'Nachzahlung für frühere Jahre', 'Back pay for earlier years', {
    scheme: 'backPay',
  }),
  sickPay: shipped('400', 'Krankenentgelt 100 %', 'Sick pay, 100 %', {
    lineFormula: 'TAGESENTGELT',
    followOn: '190',
  }),
  halfSickPay: shipped('405', 'Krankenentgelt 50 %', 'Sick pay, 50 %', {
    lineFormula: 'HALBESENTGELT',
    followOn: '410',
  }),
  sicknessFundBase: shipped(
    '410',
    'BV-Grundlage bei Krankengeld',
    'Fund base during sickness benefit',
    { ...FUND_BASE, lineFormula: 'HALBESENTGELT', followOn: '190' },
  ),
  partialSickPay: shipped(
    '415',
    'Beitragsfreies Teilentgelt',
    'Partial sick pay, free of contributions',
    { sv: 'free', severanceFund: false },
  ),
  maternityFundBase: shipped(
    '420',
    'BV-Grundlage bei Wochengeld',
    'Fund base during maternity benefit',
    { ...FUND_BASE, lineFormula: 'WOCHENGELD' },
  ),
  serviceFundBase: shipped(
    '425',
    'BV-Grundlage bei Präsenz- und Zivildienst',
    'Fund base during military or civilian service',
    { ...FUND_BASE, lineFormula: 'PRAESENZDIENST' },
  ),
  unpaidLeave: shipped(
    '430',
    'SV-Grundlage bei unbezahltem Urlaub',
    'Contribution base of unpaid leave',
    { scheme: 'unpaidLeave', wageGroup: 'notional', lineFormula: 'TAGESENTGELT', followOn: '190' },
  ),
  badWeather: shipped('440', 'Schlechtwetterentschädigung', 'Bad-weather pay', {
    scheme: 'badWeather',
  }),
  wageCompensation: shipped(
    '450',
    'Lohnausgleich Altersteilzeit',
    'Wage compensation, partial retirement',
    { ...BASIC, scheme: 'wageCompensation', lineFormula: 'LOHNAUSGLEICH' },
  ),
  partialRetirementBase: shipped(
    '455',
    'SV-Differenz Altersteilzeit',
    'Notional base, partial retirement',
    {
      scheme: 'partialRetirementBase',
      prorated: true,
      wageGroup: 'notional',
      lineFormula: 'ATZDIFFERENZ',
    },
  ),
  partialRetirementSpecialBase: shipped(
    '456',
    'SV-Differenz Altersteilzeit, Sonderzahlung',
    'Notional special base, partial retirement',
    { scheme: 'partialRetirementBase', sv: 'special', wageGroup: 'notional' },
  ),
  shortTimeSupport: shipped('460', 'Kurzarbeitsunterstützung', 'Short-time support', {
    municipalTax: false,
    prorated: true,
    lineFormula: 'KUGAUSGLEICH',
  }),
  shortTimeBase: shipped('465', 'SV-Differenz Kurzarbeit', 'Notional base, short-time work', {
    scheme: 'shortTimeBaseEmployer',
    wageGroup: 'notional',
    prorated: true,
    lineFormula: 'KUGDIFFERENZ',
  }),
  holidayPay: shipped('500', 'Urlaubszuschuss', 'Holiday pay', FOURTEENTH),
  christmasPay: shipped('510', 'Weihnachtsremuneration', 'Christmas pay', FOURTEENTH),
  specialPayment: shipped('520', 'Sonstige Sonderzahlung', 'Other special payment', SPECIAL),
  benefitInKind: shipped('600', 'Sachbezug', 'Benefit in kind', IN_KIND),
  companyCar: shipped('610', 'Sachbezug Firmenwagen', 'Company car', {
    ...IN_KIND,
    scheme: 'companyCar',
  }),
  parking: shipped('620', 'Sachbezug Parkplatz', 'Parking space', IN_KIND),
  housing: shipped('630', 'Sachbezug Wohnung', 'Housing', { ...IN_KIND, scheme: 'housing' }),
  mealVouchers: shipped('640', 'Essensgutscheine', 'Meal vouchers', {
    ...UNCHARGED,
    scheme: 'taxFreeInKind',
    garnishment: 'exempt',
    wageGroup: 'inKind',
  }),
  provision: shipped('650', 'Zukunftssicherung', 'Future provision', {
    scheme: 'provision',
    wageGroup: 'provision',
  }),
  provisionBelowMinimum: shipped(
    '655',
    'Zukunftssicherung unter KV',
    'Future provision below the minimum',
    { scheme: 'provisionBelowMinimum', wageGroup: 'provision' },
  ),
  travelExpenses: shipped(
    '700',
    'Reisekosten laut Beleg',
    'Travel expenses by receipt',
    travel('nonTaxable'),
  ),
  mileage: shipped('710', 'Kilometergeld', 'Mileage', travel('mileage', 'KILOMETERGELD')),
  passengerMileage: shipped(
    '712',
    'Kilometergeld Mitfahrer',
    'Mileage for passengers',
    travel('passengerMileage', 'MITFAHRER'),
  ),
  bicycleMileage: shipped(
    '714',
    'Kilometergeld Fahrrad',
    'Mileage by bicycle',
    travel('bicycleMileage', 'FAHRRAD'),
  ),
  perDiem: shipped('720', 'Taggeld', 'Daily allowance', travel('perDiem', 'TAGGELD')),
  nightAllowance: shipped(
    '730',
    'Nächtigungsgeld',
    'Night allowance',
    travel('nightAllowance', 'NAECHTIGUNG'),
  ),
  telework: shipped(
    '740',
    'Telearbeitspauschale',
    'Telework allowance',
    travel('telework', 'TELEARBEIT'),
  ),
  transitTicket: shipped('750', 'Öffi-Ticket', 'Public transport ticket', travel('transitTicket')),
  leaveCompensation: shipped('800', 'Urlaubsersatzleistung', 'Leave compensation', {
    scheme: 'leaveCompensation',
    garnishment: 'termination',
    lineFormula: 'ERSATZLEISTUNG',
    followOn: '805',
  }),
  leaveCompensationSpecial: shipped(
    '805',
    'Urlaubsersatzleistung, Sonderzahlung',
    'Leave compensation, special part',
    {
      scheme: 'leaveCompensationSpecial',
      garnishment: 'termination',
      wageGroup: 'special',
      lineFormula: 'ERSATZSZ',
    },
  ),
  noticeCompensation: shipped('810', 'Kündigungsentschädigung', 'Notice compensation', {
    scheme: 'noticeCompensation',
    lineFormula: 'KUENDIGUNG',
    followOn: '815',
  }),
  noticeCompensationSpecial: shipped(
    '815',
    'Kündigungsentschädigung, Sonderzahlung',
    'Notice compensation, special part',
    { scheme: 'noticeCompensationSpecial', wageGroup: 'special', lineFormula: 'ERSATZSZ' },
  ),
  severance: shipped('820', 'Gesetzliche Abfertigung', 'Statutory severance pay', {
    scheme: 'severance',
    wageGroup: 'severance',
    lineFormula: 'ABFERTIGUNG',
  }),
  voluntarySeverance: shipped('830', 'Freiwillige Abfertigung', 'Voluntary severance pay', {
    scheme: 'voluntarySeverance',
    wageGroup: 'severance',
  }),
  compromise: shipped('840', 'Vergleichssumme', 'Compromise sum', {
    scheme: 'compromise',
    garnishment: 'termination',
  }),
  advance: shipped('900', 'Vorschussabzug', 'Advance deducted', {
    scheme: 'deductionAfterGarnishment',
    wageGroup: 'advances',
  }),
  loan: shipped('905', 'Ausbezahlter Vorschuss', 'Advance paid out', {
    scheme: 'additionToNet',
    wageGroup: 'advances',
  }),
  unionDues: shipped('910', 'Gewerkschaftsbeitrag', 'Union dues', {
    scheme: 'unionDues',
    wageGroup: 'withheld',
    lineFormula: 'GEWERKSCHAFT',
  }),
  worksCouncilLevy: shipped('920', 'Betriebsratsumlage', 'Works council levy', {
    scheme: 'deductionBeforeGarnishment',
    wageGroup: 'withheld',
  }),
  repaidWages: shipped('930', 'Rückgezahlter Arbeitslohn', 'Repaid wages', {
    scheme: 'repaidWages',
  }),
  vat: shipped('940', 'Umsatzsteuer', 'VAT', {
    scheme: 'vat',
    wageGroup: 'vat',
    lineFormula: 'UMSATZSTEUER',
  }),
  taxCorrection: shipped('950', 'Lohnsteuerkorrektur', 'Wage tax correction', {
    scheme: 'taxCorrection',
    wageGroup: 'notional',
  }),
};

export type WageTypeKey = keyof typeof CATALOGUE;

export const WAGE_TYPES: Readonly<Record<WageTypeKey, ShippedWageType>> = mapValues(
  CATALOGUE,
  (type, key) => ({ ...type, key }),
);
