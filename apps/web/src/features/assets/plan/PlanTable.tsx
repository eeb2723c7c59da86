import { LINE_LABELS, type LineKind, type PlanYear } from '@kontor/domain/assets';
import { fiscalYearName } from '@kontor/domain/calendar';
import { amountOf, byRule, explain, given, sum, type Figure } from '@kontor/domain/explanation';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import type { ReactNode } from 'react';
import { ExplainedAmount } from '#ui/explanation';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useLanguage } from '#ui/texts';
import { useTexts } from './texts.ts';

const MOVEMENTS = wording('Bewegungen', 'Movements');
const IN_OTHER_COLUMNS: readonly LineKind[] = [
  'acquisition',
  'depreciation',
  'disposal-depreciation',
  'manual',
  'adjustment',
  'special',
];

export function PlanTable({
  years,
  fixedUntil,
}: {
  years: readonly PlanYear[];
  fixedUntil: string | null;
}): ReactNode {
  const t = useTexts();
  const format = useFormat();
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
  function ifUsed(label: string, figureOf: (year: PlanYear) => Figure): Column<PlanYear>[] {
    return years.some((year) => !figureOf(year).value.isZero()) ? [explained(label, figureOf)] : [];
  }

  const columns: Column<PlanYear>[] = [
    {
      label: t('year'),
      value: ({ fiscalYear }) => {
        const year = fiscalYearName(fiscalYear);
        return fixedUntil && fiscalYear.end <= fixedUntil ? t('fixed', { year }) : year;
      },
    },
    explained(
      t('opening'),
      ({ lines, openingValue }) =>
        lines.find(({ kind }) => kind === 'acquisition')?.figure ?? openingValue,
    ),
    ...ifUsed(format.word(MOVEMENTS), movementsOf),
    {
      ...explained(t('depreciation'), (year) => year.depreciation),
      total: Money.sum(years.map((year) => amountOf(year.depreciation))),
    },
    ...ifUsed(t('special'), (year) => year.specialDepreciation),
    explained(t('bookValue'), (year) => year.closingValue),
  ];
  return <DataTable label={t('plan')} columns={columns} rows={years} maxHeight={240} />;
}

function movementsOf({ lines }: PlanYear): Figure {
  const changes = lines
    .filter(({ kind }) => !IN_OTHER_COLUMNS.includes(kind))
    .map(({ kind, valueChange, figure }) =>
      byRule(
        given(LINE_LABELS[kind], valueChange),
        ...(figure.operands.length > 0 ? [figure] : []),
      ),
    );
  return sum(MOVEMENTS, changes);
}
