// A scheme says how a wage type is calculated. What it does not fix, the wage type chooses.

import { wording, type Wording } from '../../wording/index.ts';
import { LIABLE, UNCHARGED, type Classification } from './classification.ts';

export type CompensationKind = 'notice' | 'leave';

/** Who bears the employee's contributions on a line. */
export type SvShare =
  'usual' | 'insurance-only' | 'partial-retirement' | 'employer' | 'employer-as-pay';

export interface Scheme {
  /** As formulas know it. */
  readonly code: number;
  readonly label: Wording;
  readonly fixed: Partial<Classification>;
  readonly svShare?: SvShare;
  /** The line is spread over the days by which this compensation extends the insurance. */
  readonly compensation?: CompensationKind;
}

function scheme(
  code: number,
  de: string,
  en: string,
  fixed: Scheme['fixed'],
  traits: Pick<Scheme, 'svShare' | 'compensation'> = {},
): Scheme {
  return { code, label: wording(de, en), fixed, ...traits };
}

const REFUND = { ...UNCHARGED, payment: 'cash', garnishment: 'exempt' } as const;
const ADDITION = { ...REFUND, payment: 'addition' } as const;
const DEDUCTION = { ...REFUND, payment: 'deduction' } as const;
const NOTIONAL = { ...REFUND, payment: 'notional' } as const;
const PROVISION = { ...REFUND, payment: 'provision' } as const;
const INSURED_ONLY = { ...NOTIONAL, sv: 'regular', severanceFund: true } as const;
const TAX_FREE = { tax: 'free', sixth: false } as const;
const SPECIAL = { ...LIABLE, sv: 'special', tax: 'special', payment: 'cash' } as const;
const SEVERANCE = { ...UNCHARGED, payment: 'cash', garnishment: 'termination' } as const;
const BACK_PAY_CLASS = { tax: 'back-pay', sixth: false, payment: 'cash' } as const;

export const SCHEMES = {
  ordinary: scheme(0, 'Normal', 'Ordinary', {}),
  hardshipPremium: scheme(
    1,
    'SEG- und SFN-Zuschläge, § 68 (1)',
    'Hardship and shift premiums, § 68 (1)',
    { tax: 'hardship-premium', payment: 'cash' },
  ),
  overtimePremium: scheme(2, 'Überstundenzuschlag, § 68 (2)', 'Overtime premium, § 68 (2)', {
    tax: 'overtime-premium',
    payment: 'cash',
  }),
  leaveCompensation: scheme(
    3,
    'Urlaubsersatzleistung, laufend',
    'Leave compensation, regular part',
    { ...LIABLE, payment: 'cash' },
    { compensation: 'leave' },
  ),
  unionDues: scheme(4, 'Gewerkschaftsbeitrag', 'Union dues', {
    ...DEDUCTION,
    tax: 'expense',
    garnishment: 'regular',
  }),
  deductionAfterGarnishment: scheme(
    5,
    'Abzug nach Pfändung',
    'Deduction after garnishment',
    DEDUCTION,
  ),
  benefitInKind: scheme(6, 'Sachbezug', 'Benefit in kind', { payment: 'in-kind' }),
  unpaidLeave: scheme(7, 'Unbezahlter Urlaub', 'Unpaid leave', { ...NOTIONAL, sv: 'unpaid-leave' }),
  badWeather: scheme(8, 'Schlechtwetterentschädigung', 'Bad-weather pay', {
    sv: 'regular',
    payment: 'cash',
  }),
  repaidWages: scheme(9, 'Rückgezahlter Arbeitslohn, § 16 (2)', 'Repaid wages, § 16 (2)', {
    payment: 'deduction',
    tax: 'expense',
    sixth: false,
  }),
  nonTaxable: scheme(10, 'Nicht steuerbar, § 26', 'Not taxable, § 26', REFUND),
  statutoryBenefit: scheme(11, 'Bezüge nach § 25 (1)', 'Receipts under § 25 (1)', {}),
  otherPayout: scheme(12, 'Sonstige Auszahlung', 'Other payout', ADDITION),
  taxCorrection: scheme(13, 'Lohnsteuerkorrektur laufend', 'Tax correction, regular pay', {
    ...NOTIONAL,
    tax: 'correction',
  }),
  specialTaxCorrection: scheme(
    14,
    'Lohnsteuerkorrektur sonstige Bezüge',
    'Tax correction, special payments',
    { ...NOTIONAL, tax: 'correction' },
  ),
  wageCompensation: scheme(
    15,
    'Altersteilzeit: Lohnausgleich',
    'Partial retirement: wage compensation',
    { payment: 'cash' },
  ),
  managingDirector: scheme(16, 'Geschäftsführerbezug', 'Managing director’s pay', {}),
  taxBaseAdjustment: scheme(17, 'Minderung der Lohnsteuergrundlage', 'Reduction of the tax base', {
    ...NOTIONAL,
    tax: 'expense',
  }),
  taperedSpecialPayment: scheme(
    19,
    'Sonderzahlung mit Einschleifregelung, § 77 (4)',
    'Special payment with taper, § 77 (4)',
    SPECIAL,
  ),
  partialRetirementBase: scheme(
    20,
    'Altersteilzeit: SV-Differenz',
    'Partial retirement: notional base',
    {
      ...TAX_FREE,
      severanceFund: true,
      levies: false,
      municipalTax: false,
      payment: 'notional',
      garnishment: 'exempt',
    },
    { svShare: 'partial-retirement' },
  ),
  information: scheme(21, 'Nur zur Information', 'Information only', NOTIONAL),
  fundBase: scheme(22, 'Fiktive BV-Grundlage', 'Notional severance fund base', {
    ...NOTIONAL,
    severanceFund: true,
  }),
  deductionBeforeGarnishment: scheme(23, 'Abzug vor Pfändung', 'Deduction before garnishment', {
    ...DEDUCTION,
    garnishment: 'regular',
  }),
  additionToNet: scheme(24, 'Zuzahlung zum Netto', 'Addition to the net', ADDITION),
  provision: scheme(25, 'Zukunftssicherung', 'Future provision', PROVISION),
  provisionBelowMinimum: scheme(
    26,
    'Zukunftssicherung unter dem KV-Mindestlohn',
    'Future provision below the collective minimum',
    { ...INSURED_ONLY, payment: 'provision' },
    { svShare: 'employer-as-pay' },
  ),
  vat: scheme(27, 'Umsatzsteuer freier Dienstnehmer', 'VAT of a freelancer', ADDITION),
  leaveCompensationSpecial: scheme(
    28,
    'Urlaubsersatzleistung, Sonderzahlung',
    'Leave compensation, special part',
    SPECIAL,
    { compensation: 'leave' },
  ),
  salaryConversion: scheme(
    31,
    'Bezugsumwandlung',
    'Salary conversion',
    { ...LIABLE, ...TAX_FREE, payment: 'provision', garnishment: 'exempt' },
    { svShare: 'employer' },
  ),
  shortTimeBase: scheme(
    32,
    'Kurzarbeit: Ausfalldifferenz',
    'Short-time work: shortfall',
    INSURED_ONLY,
    { svShare: 'insurance-only' },
  ),
  shortTimeBaseEmployer: scheme(
    33,
    'Kurzarbeit: Ausfalldifferenz, vom Dienstgeber getragen',
    'Short-time work: shortfall borne by the employer',
    INSURED_ONLY,
    { svShare: 'employer' },
  ),
  taxFreeInKind: scheme(34, 'Steuerfreie Sachzuwendung, § 3', 'Tax-free benefit, § 3', {
    ...TAX_FREE,
    payment: 'in-kind',
  }),
  lawyersPension: scheme(
    35,
    'Kammerbeitrag der Rechtsanwaltsanwärter',
    'Trainee lawyers’ pension dues',
    { ...TAX_FREE, sv: 'regular', payment: 'provision', garnishment: 'exempt' },
  ),
  taxFreeCash: scheme(36, 'Steuerfreier Geldbezug, § 3', 'Tax-free cash, § 3', {
    ...TAX_FREE,
    payment: 'cash',
  }),
  workAbroad: scheme(37, 'Auslandstätigkeit, § 3 (1) Z 10', 'Work abroad, § 3 (1) no. 10', {
    ...LIABLE,
    payment: 'cash',
  }),
  developmentWork: scheme(
    38,
    'Entwicklungshilfe, § 3 (1) Z 11',
    'Development work, § 3 (1) no. 11',
    TAX_FREE,
  ),
  sportsAllowance: scheme(
    39,
    'Reiseaufwand im Sport, § 3 (1) Z 16c',
    'Travel allowance in sport, § 3 (1) no. 16c',
    TAX_FREE,
  ),
  noticeCompensation: scheme(
    40,
    'Kündigungsentschädigung, laufend',
    'Notice compensation, regular part',
    { ...LIABLE, ...BACK_PAY_CLASS, garnishment: 'notice' },
    { compensation: 'notice' },
  ),
  noticeCompensationSpecial: scheme(
    41,
    'Kündigungsentschädigung, Sonderzahlung',
    'Notice compensation, special part',
    { ...SPECIAL, ...BACK_PAY_CLASS, garnishment: 'notice' },
    { compensation: 'notice' },
  ),
  severance: scheme(42, 'Gesetzliche Abfertigung, § 67 (3)', 'Statutory severance pay, § 67 (3)', {
    ...SEVERANCE,
    tax: 'severance',
  }),
  voluntarySeverance: scheme(
    43,
    'Freiwillige Abfertigung, § 67 (6)',
    'Voluntary severance pay, § 67 (6)',
    { ...SEVERANCE, tax: 'fixed-rate' },
  ),
  backPay: scheme(
    44,
    'Nachzahlung für frühere Jahre, § 67 (8)',
    'Back pay for earlier years, § 67 (8)',
    BACK_PAY_CLASS,
  ),
  compromise: scheme(45, 'Vergleichssumme, § 67 (8)', 'Compromise sum, § 67 (8)', {
    ...BACK_PAY_CLASS,
    tax: 'fixed-rate',
  }),
  employeePremium: scheme(46, 'Mitarbeiterprämie', 'Employee premium', {
    ...LIABLE,
    ...TAX_FREE,
    payment: 'cash',
  }),
  profitShare: scheme(47, 'Gewinnbeteiligung', 'Profit share', { ...TAX_FREE, payment: 'cash' }),
  telework: scheme(48, 'Telearbeitspauschale', 'Telework allowance', REFUND),
  transitTicket: scheme(49, 'Öffi-Ticket', 'Public transport ticket', REFUND),
  mileage: scheme(50, 'Kilometergeld Pkw', 'Mileage, car', REFUND),
  passengerMileage: scheme(51, 'Kilometergeld Mitfahrer', 'Mileage, passengers', REFUND),
  bicycleMileage: scheme(52, 'Kilometergeld Fahrrad', 'Mileage, bicycle', REFUND),
  perDiem: scheme(53, 'Taggeld', 'Daily allowance', REFUND),
  nightAllowance: scheme(54, 'Nächtigungsgeld', 'Night allowance', REFUND),
  companyCar: scheme(55, 'Sachbezug Firmenwagen', 'Company car', { payment: 'in-kind' }),
  housing: scheme(56, 'Sachbezug Wohnraum', 'Housing in kind', { payment: 'in-kind' }),
} satisfies Record<string, Scheme>;

export type SchemeKey = keyof typeof SCHEMES;

export function schemeOf({
  wageType,
}: {
  readonly wageType: { readonly scheme: SchemeKey };
}): Scheme {
  return SCHEMES[wageType.scheme];
}
