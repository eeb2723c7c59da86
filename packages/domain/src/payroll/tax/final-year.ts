// After 15 February the wage tax of the year before stands (§ 77 (5) EStG). What a recalculation
// then adds to that year's pay is taxed as back pay in the month in which it is paid.

import { yearOf, type CalendarDate, type Month } from '../../calendar/index.ts';
import { given } from '../../explanation/index.ts';
import { Money } from '../../money/index.ts';
import { wording } from '../../wording/index.ts';
import { mapValues, qualified } from '../figures.ts';
import type { PayLine, SettlementInput } from '../settlement/input.ts';
import type { LineRecord, SettlementRecord } from '../settlement/record.ts';
import { UNCHARGED } from '../wage-types/classification.ts';
import type { TaxFigures, WageTax } from './wage-tax.ts';

type Charged = Pick<SettlementRecord, 'amounts'> & {
  readonly lines: readonly Pick<LineRecord, 'parts'>[];
};

const LAST_DAY = '02-15';
const KEPT = wording('unverändert nach § 77 (5) EStG', 'unchanged under § 77 (5) EStG');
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
] as const satisfies readonly (keyof TaxFigures)[];

export function isTaxFinal(month: Month, on: CalendarDate): boolean {
  return on > `${yearOf(month) + 1}-${LAST_DAY}`;
}

/** A month that was never settled has withheld nothing. */
export function taxFiguresOf(settled: Charged | undefined): Record<string, string> {
  return Object.fromEntries(KEPT_FIGURES.map((key) => [key, settled?.amounts[key] ?? '0.00']));
}

export function withKeptTax(tax: WageTax, kept: SettlementInput['keptTax']): WageTax {
  if (!kept) return tax;
  const figures = mapValues(tax.figures, (figure, key) => {
    const amount = kept[key];
    return amount === undefined ? figure : given(qualified(figure.label, KEPT), amount);
  });
  return { ...tax, figures };
}

/** By how much the taxable pay has grown, net of the contributions on it. */
export function backPayBetween(old: Charged | undefined, fresh: Charged): Money {
  return taxableOf(fresh).minus(old ? taxableOf(old) : Money.zero);
}

function taxableOf({ lines, amounts }: Charged): Money {
  const taxed = lines
    .flatMap(({ parts }) => parts)
    .filter(({ classification: { tax } }) => !['free', 'expense', 'correction'].includes(tax))
    .map(({ amount, classification }) =>
      Money.of(amount).times(classification.payment === 'deduction' ? -1 : 1),
    );
  return Money.sum(taxed).minus(Money.of(amounts.svEmployee));
}

/** It only bears tax. Pay that is handed back is an expense (§ 16 (2) EStG). */
export function backPayLine(amount: Money): PayLine {
  const isRepaid = amount.isNegative();
  return {
    amount: amount.abs(),
    wageType: {
      key: 'backPay',
      name: isRepaid
        ? wording('Rückzahlung für das Vorjahr', 'Repayment for the year before')
        : wording('Nachzahlung für das Vorjahr nach SV', 'Back pay for the year before, after SV'),
      scheme: isRepaid ? 'taxBaseAdjustment' : 'backPay',
      classification: {
        ...UNCHARGED,
        tax: isRepaid ? 'expense' : 'back-pay',
        payment: 'notional',
        garnishment: 'exempt',
      },
      prorated: false,
    },
  };
}
