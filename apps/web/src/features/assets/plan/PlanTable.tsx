import type { PlanYear } from '@kontor/domain/assets';
import { fiscalYearName } from '@kontor/domain/calendar';
import { amountOf, explain, type Figure } from '@kontor/domain/explanation';
import { Money } from '@kontor/domain/money';
import type { ReactNode } from 'react';
import { ExplainedAmount } from '#ui/explanation';
import { DataTable, type Column } from '#ui/table';
import { useLanguage } from '#ui/texts';
import { useTexts } from './texts.ts';

export function PlanTable({ years }: { years: readonly PlanYear[] }): ReactNode {
  const t = useTexts();
  const language = useLanguage();

  function explained(label: string, figureOf: (year: PlanYear) => Figure): Column<PlanYear> {
    return {
      label,
      type: 'money',
      width: 12,
      value: (year) => amountOf(figureOf(year)),
      render: (year) => <ExplainedAmount explanation={explain(figureOf(year), language)} />,
    };
  }
  function summed(label: string, figureOf: (year: PlanYear) => Figure): Column<PlanYear> {
    const total = Money.sum(years.map((year) => amountOf(figureOf(year))));
    return { ...explained(label, figureOf), total };
  }

  const hasSpecial = years.some((year) => !year.specialDepreciation.value.isZero());
  const columns: Column<PlanYear>[] = [
    { label: t('year'), value: ({ fiscalYear }) => fiscalYearName(fiscalYear) },
    explained(t('opening'), (year) => (year === years[0] ? year.addition : year.openingValue)),
    summed(t('depreciation'), (year) => year.depreciation),
    ...(hasSpecial ? [summed(t('special'), (year) => year.specialDepreciation)] : []),
    explained(t('bookValue'), (year) => year.closingValue),
  ];
  return <DataTable label={t('plan')} columns={columns} rows={years} maxHeight={282} />;
}
