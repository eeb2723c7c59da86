// Old and new side by side.

import {
  FIGURE_LABELS,
  LISTED_FIGURES,
  type ListedFigure,
  type RecalculatedMonth,
  type Recalculation,
} from '@kontor/contracts/payroll';
import { decimal, Money } from '@kontor/domain/money';
import type { Language } from '@kontor/domain/wording';
import { totalOfType } from '../payslips/changes.ts';
import type { NewSettlement, Result } from '../settlements/stored.ts';
import { settledIn, type Worksheet } from '../worksheets/worksheet.ts';

export function compared(
  sheet: Worksheet,
  versions: readonly NewSettlement[],
  language: Language,
): Pick<Recalculation['people'][number], 'difference' | 'backPay' | 'months'> {
  const total = (key: 'difference' | 'backPay'): string =>
    Money.sum(versions.flatMap(({ carry }) => carry?.[key] ?? [])).toString();
  const months = versions
    .filter(({ carry }) => carry)
    .map((fresh) => {
      const old = settledIn(sheet, fresh.employmentId, fresh.month);
      return {
        month: fresh.month,
        before: old?.result.amounts.payout ?? '0.00',
        after: fresh.result.amounts.payout,
        taxKept: fresh.input.keptTax !== undefined,
        changes: changesBetween(old?.result, fresh.result, language),
      };
    });
  return { difference: total('difference'), backPay: total('backPay'), months };
}

export function changesBetween(
  old: Result | undefined,
  fresh: Result,
  language: Language,
  figures: readonly ListedFigure[] = LISTED_FIGURES,
): RecalculatedMonth['changes'] {
  const types = new Map(
    [...(old?.lines ?? []), ...fresh.lines].map(({ wageType }) => [wageType.key, wageType.name]),
  );
  return [
    ...Array.from(types, ([key, name]) => ({
      label: name[language],
      before: String(old ? totalOfType(old, key) : Money.zero),
      after: String(totalOfType(fresh, key)),
    })),
    ...figures.map((key) => ({
      label: FIGURE_LABELS[key][language],
      before: old?.amounts[key] ?? '0.00',
      after: fresh.amounts[key],
    })),
  ].filter(({ before, after }) => !decimal(before).equals(after));
}
