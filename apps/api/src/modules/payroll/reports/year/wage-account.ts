import { nameOf } from '@kontor/contracts/payroll';
import { formatMonth } from '@kontor/domain/calendar';
import { wording } from '@kontor/domain/wording';
import { defineReport } from '#platform/reports';
import { ownPayout, totalOf } from '../../settlements/stored.ts';
import { amountColumn, FIGURE_COLUMNS, figuresOf } from '../figures.ts';
import { januaryOf, ORIGINAL, PAYROLL_LIST, PEOPLE, select, YEAR_THROUGH } from '../selection.ts';

const { gross, svEmployee, wageTax, payout, bv } = FIGURE_COLUMNS;

export const wageAccount = defineReport({
  key: 'wage-account',
  title: wording('Lohnkonto', 'Wage account'),
  description: wording(
    'Die Monate einer Person mit ihren Grundlagen',
    'A person’s months and their bases',
  ),
  ...PAYROLL_LIST,
  parameters: { ...YEAR_THROUGH, ...PEOPLE, ...ORIGINAL },
  async rows(context, selection) {
    return (await select(context, { ...selection, from: januaryOf(selection.to) })).map(
      ({ employee, settlement }) => ({
        ...figuresOf(settlement),
        payout: ownPayout([settlement]),
        person: [employee.number, nameOf(employee), employee.svNumber].filter(Boolean).join(' · '),
        month: formatMonth(settlement.month, context.language),
        benefitsInKind: totalOf([settlement], 'benefitsInKind'),
        svBaseRegular: totalOf([settlement], 'svBaseRegular'),
        svBaseSpecial: totalOf([settlement], 'svBaseSpecial'),
        taxBase: totalOf([settlement], 'taxBase'),
        taxBaseSpecial: totalOf([settlement], 'taxBaseSpecial'),
      }),
    );
  },
  group: ({ person }) => person,
  columns: {
    month: {
      label: wording('Monat', 'Month'),
      type: 'text',
      width: 14,
      link: ({ settlementId }) => ({ target: 'settlement', key: settlementId }),
    },
    gross,
    benefitsInKind: amountColumn(wording('Sachbezug', 'In kind')),
    svBaseRegular: amountColumn(wording('SV-Basis', 'SV base')),
    svBaseSpecial: amountColumn(wording('SV-Basis SZ', 'SV special'), 10),
    svEmployee,
    taxBase: amountColumn(wording('LSt-Basis', 'Tax base')),
    taxBaseSpecial: amountColumn(wording('LSt-Basis SZ', 'Tax special'), 11),
    wageTax,
    payout,
    bv,
  },
});
