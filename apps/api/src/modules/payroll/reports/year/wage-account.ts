import { nameOf, PERSON_FIELDS } from '@kontor/contracts/payroll';
import { formatMonth, monthFrom, yearOf } from '@kontor/domain/calendar';
import { wording } from '@kontor/domain/wording';
import { defineReport, parameter } from '#platform/reports';
import { latestSettledMonth } from '../../closing/open-month.ts';
import { findEmployees } from '../../employees/records.ts';
import { getEstablishment } from '../../settings/establishment.ts';
import { findSettlements, ownPayout, totalOf } from '../../settlements/stored.ts';
import { amountColumn, FIGURE_COLUMNS, figuresOf } from '../figures.ts';

const { gross, svEmployee, wageTax, payout, bv } = FIGURE_COLUMNS;

export const wageAccount = defineReport({
  key: 'wage-account',
  title: wording('Lohnkonto', 'Wage account'),
  description: wording(
    'Die Monate einer Person mit ihren Grundlagen',
    'A person’s months and their bases',
  ),
  section: 'payroll',
  right: 'payroll:read',
  parameters: {
    employee: parameter.text(PERSON_FIELDS.number.label),
    to: parameter.month(wording('Jahr bis', 'Through'), latestSettledMonth),
  },
  async rows(context, { employee: number, to }) {
    await getEstablishment(context);
    const chosen = { number: number?.toUpperCase() };
    const settlements = await findSettlements(context, {
      standing: true,
      month: { gte: monthFrom(yearOf(to), 1), lte: to },
      employment: { employee: chosen },
    });
    const ofPerson = Map.groupBy(settlements, ({ employeeId }) => employeeId);
    return (await findEmployees(context, chosen)).flatMap((employee) =>
      (ofPerson.get(employee.id) ?? []).map((settlement) => ({
        ...figuresOf(settlement),
        payout: ownPayout([settlement]),
        person: [employee.number, nameOf(employee), employee.svNumber].filter(Boolean).join(' · '),
        month: formatMonth(settlement.month, context.language),
        benefitsInKind: totalOf([settlement], 'benefitsInKind'),
        svBaseRegular: totalOf([settlement], 'svBaseRegular'),
        svBaseSpecial: totalOf([settlement], 'svBaseSpecial'),
        taxBase: totalOf([settlement], 'taxBase'),
        taxBaseSpecial: totalOf([settlement], 'taxBaseSpecial'),
      })),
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
