// Each line is classified for each charge by itself.

const SV_CLASSES = ['regular', 'special', 'free', 'unpaid-leave'] as const;
const TAX_CLASSES = [
  'tariff',
  'overtime-premium',
  'hardship-premium',
  'special',
  'free',
  'severance',
  'fixed-rate',
  'back-pay',
  'expense',
  'correction',
] as const;
const PAYMENTS = ['cash', 'in-kind', 'provision', 'notional', 'addition', 'deduction'] as const;
const GARNISHMENT_CLASSES = ['regular', 'special', 'termination', 'notice', 'exempt'] as const;

export interface Classification {
  readonly sv: (typeof SV_CLASSES)[number];
  /** An `expense` lowers the tariff base; a `correction` is added to the tax itself. */
  readonly tax: (typeof TAX_CLASSES)[number];
  /** Regular pay raises the annual sixth. */
  readonly sixth: boolean;
  readonly severanceFund: boolean;
  /** DB and DZ. */
  readonly levies: boolean;
  readonly municipalTax: boolean;
  /**
   * A `provision` is paid to a third party, and a `notional` line to nobody. An `addition` is paid
   * out but is no pay. A `deduction` comes off the net, and lowers each base it is classified for.
   */
  readonly payment: (typeof PAYMENTS)[number];
  /** A deduction that is not `exempt` lowers the attachable pay. */
  readonly garnishment: (typeof GARNISHMENT_CLASSES)[number];
}

export const LIABLE = {
  sv: 'regular',
  tax: 'tariff',
  sixth: true,
  severanceFund: true,
  levies: true,
  municipalTax: true,
} as const;
export const UNCHARGED = {
  sv: 'free',
  tax: 'free',
  sixth: false,
  severanceFund: false,
  levies: false,
  municipalTax: false,
} as const;
export const REGULAR_PAY: Classification = { ...LIABLE, payment: 'cash', garnishment: 'regular' };
