import type { ComparedYear } from '@kontor/domain/assets';
import type { ReactNode } from 'react';
import { DataTable } from '#ui/table';
import { defineTexts } from '#ui/texts';

const useTexts = defineTexts('asset-comparison', {
  comparison: ['Plan vorher und nachher', 'Plan before and after'],
  year: ['Jahr', 'Year'],
  chargeBefore: ['AfA vorher', 'Charge before'],
  chargeAfter: ['AfA nachher', 'Charge after'],
  valueBefore: ['BW vorher', 'Value before'],
  valueAfter: ['BW nachher', 'Value after'],
});

export function PlanComparison({ years }: { years: readonly ComparedYear[] }): ReactNode {
  const t = useTexts();
  const money = { type: 'money', width: 12 } as const;
  return (
    <DataTable
      label={t('comparison')}
      rows={years}
      maxHeight={172}
      columns={[
        { label: t('year'), value: ({ year }) => year },
        { label: t('chargeBefore'), ...money, value: ({ before }) => before?.depreciation },
        { label: t('chargeAfter'), ...money, value: ({ after }) => after?.depreciation },
        { label: t('valueBefore'), ...money, value: ({ before }) => before?.bookValue },
        { label: t('valueAfter'), ...money, value: ({ after }) => after?.bookValue },
      ]}
    />
  );
}
