// After 15 February the wage tax of the year before stands (§ 77 (5) EStG). What a recalculation
// then adds to that year's pay is taxed as back pay, and bears DB, DZ and municipal tax, in the
// month in which it is paid.

import { yearOf, type CalendarDate, type Month } from '../../calendar/index.ts';
import { given, type Figure } from '../../explanation/index.ts';
import { Money } from '../../money/index.ts';
import { wording, type Wording } from '../../wording/index.ts';
import type { LevyFigures } from '../employer/levies.ts';
import { mapValues, qualified } from '../figures.ts';
import type { PayLine, SettlementInput } from '../settlement/input.ts';
import type { LineRecord, SettlementRecord } from '../settlement/record.ts';
import { UNCHARGED, type Classification } from '../wage-types/classification.ts';
import type { SchemeKey } from '../wage-types/schemes.ts';
import type { TaxFigures } from './wage-tax.ts';

type Charged = Pick<SettlementRecord, 'amounts'> & {
  readonly lines: readonly Pick<LineRecord, 'parts'>[];
};

const LAST_DAY = '02-15';
const KEPT = wording('unverändert nach § 77 (5) EStG', 'unchanged under § 77 (5) EStG');
const BACK_PAY = wording(
  'Nachzahlung für das Vorjahr nach SV',
  'Back pay for the year before, after SV',
);
const REPAYMENT = wording('Rückzahlung für das Vorjahr', 'Repayment for the year before');
const LEVY_BASE = wording('Nachzahlung: Grundlage DB und DZ', 'Back pay: base of DB and DZ');
const MUNICIPAL_BASE = wording(
  'Nachzahlung: Grundlage Kommunalsteuer',
  'Back pay: municipal tax base',
);
const KEPT_FIGURES = [
  'taxBase',
  'taxBaseSpecial',
  'taxBaseSeverance',
  'familyBonus',
  'wageTaxRegular',
  'wageTaxSpecial',
  'wageTaxSeverance',
  'wageTaxCorrection',
  'wageTaxTaper',
  'wageTaxManual',
  'wageTax',
  'dbBase',
  'db',
  'dz',
  'municipalTaxBase',
  'municipalTax',
] as const satisfies readonly (keyof TaxFigures | keyof LevyFigures)[];

export function isTaxFinal(month: Month, on: CalendarDate): boolean {
  return on > `${yearOf(month) + 1}-${LAST_DAY}`;
}

/** A month that was never settled has withheld nothing. */
export function taxFiguresOf(settled: Charged | undefined): Record<string, string> {
  return Object.fromEntries(KEPT_FIGURES.map((key) => [key, settled?.amounts[key] ?? '0.00']));
}

export function withKept<Key extends string>(
  figures: Readonly<Record<Key, Figure>>,
  kept: SettlementInput['keptTax'],
): Readonly<Record<Key, Figure>> {
  if (!kept) return figures;
  return mapValues(figures, (figure, key) => {
    const amount = kept[key];
    return amount === undefined ? figure : given(qualified(figure.label, KEPT), amount);
  });
}

/** By how much a month's bases have grown. */
export interface BackPay {
  /** The taxable pay, net of the contributions on it. */
  readonly backPay: Money;
  readonly backLevyBase: Money;
  readonly backMunicipalBase: Money;
}

export const NO_BACK_PAY: BackPay = {
  backPay: Money.zero,
  backLevyBase: Money.zero,
  backMunicipalBase: Money.zero,
};

export function backPayBetween(old: Charged | undefined, fresh: Charged): BackPay {
  const before = old ? basesOf(old) : NO_BACK_PAY;
  return mapValues(basesOf(fresh), (base, key) => base.minus(before[key]));
}

export function sumOfBackPay(all: readonly BackPay[]): BackPay {
  return mapValues(NO_BACK_PAY, (_, key) => Money.sum(all.map((each) => each[key])));
}

/** Pay that is handed back is an expense (§ 16 (2) EStG), and gives no levies back. */
export function backPayLines({ backPay, backLevyBase, backMunicipalBase }: BackPay): PayLine[] {
  return [
    notionalLine('backPay', BACK_PAY, 'backPay', backPay, { tax: 'back-pay' }),
    notionalLine('repayment', REPAYMENT, 'taxBaseAdjustment', backPay.negated(), {
      tax: 'expense',
    }),
    notionalLine('backLevyBase', LEVY_BASE, 'ordinary', backLevyBase, { levies: true }),
    notionalLine('backMunicipalBase', MUNICIPAL_BASE, 'ordinary', backMunicipalBase, {
      municipalTax: true,
    }),
  ].filter(({ amount }) => amount.isPositive());
}

function basesOf({ lines, amounts }: Charged): BackPay {
  const total = (isLiable: (classification: Classification) => boolean): Money =>
    Money.sum(
      lines
        .flatMap(({ parts }) => parts)
        .filter(({ classification }) => isLiable(classification))
        .map(({ amount, classification }) =>
          Money.of(amount).times(classification.payment === 'deduction' ? -1 : 1),
        ),
    );
  const taxed = total(({ tax }) => !['free', 'expense', 'correction'].includes(tax));
  return {
    backPay: taxed.minus(Money.of(amounts.svEmployee)),
    backLevyBase: total(({ levies }) => levies),
    backMunicipalBase: total(({ municipalTax }) => municipalTax),
  };
}

function notionalLine(
  key: string,
  name: Wording,
  scheme: SchemeKey,
  amount: Money,
  liability: Partial<Classification>,
): PayLine {
  const classification = {
    ...UNCHARGED,
    payment: 'notional',
    garnishment: 'exempt',
    ...liability,
  } as const;
  return { amount, wageType: { key, name, scheme, classification, prorated: false } };
}
