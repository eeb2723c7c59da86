import { standingAt, valuesOf, type DepreciationPlan, type Rounding } from '@kontor/domain/assets';
import { lastDayOf } from '@kontor/domain/calendar';
import { explain, rounded } from '@kontor/domain/explanation';
import type { ReactNode } from 'react';
import { useCompany } from '#ui/company';
import { ExplainedAmount } from '#ui/explanation';
import { Facts } from '#ui/page';
import { useFormat, useLanguage } from '#ui/texts';
import { useTexts } from './texts.ts';

/** Where the asset stands in the fiscal year of the period in the header. */
export function PlanFacts({
  plan: { years, disposal },
  rounding,
}: {
  plan: DepreciationPlan;
  rounding: Rounding;
}): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const language = useLanguage();
  const { period } = useCompany();
  const day = lastDayOf(period);
  const year = years.find(({ fiscalYear }) => fiscalYear.start <= day && day <= fiscalYear.end);
  const months = year?.remainingLife.value.round().toNumber();
  return (
    <Facts
      facts={[
        [
          t('valueOn', { date: format.date(day) }),
          year && format.money(standingAt(valuesOf(year), period, rounding).value),
        ],
        [
          t('annual'),
          year && !year.annual.value.isZero() && (
            <ExplainedAmount key="annual" explanation={explain(rounded(year.annual), language)} />
          ),
        ],
        [
          t('remaining'),
          months
            ? t('yearsAndMonths', { years: Math.floor(months / 12), months: months % 12 })
            : null,
        ],
        [t('left'), disposal && format.date(disposal.date)],
        [
          t('result'),
          disposal && (
            <ExplainedAmount key="result" explanation={explain(disposal.result, language)} />
          ),
        ],
      ]}
    />
  );
}
