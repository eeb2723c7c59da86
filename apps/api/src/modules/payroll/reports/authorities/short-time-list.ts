import { wording } from '@kontor/domain/wording';
import { defineReport } from '#platform/reports';
import { establishmentOf, loadSetup } from '../../settings/setup.ts';
import { totalOfType } from '../../payslips/changes.ts';
import { numberColumn, PERSON_COLUMN, sumColumn } from '../columns.ts';
import { grouped, ONE_MONTH, PAYROLL_LIST, personOf, select } from '../selection.ts';

export const shortTimeList = defineReport({
  key: 'short-time-list',
  title: wording('Kurzarbeitsliste', 'Short-time list'),
  description: wording(
    'Die Kurzarbeitsunterstützung je Betrieb und Person',
    'Short-time support by establishment and person',
  ),
  ...PAYROLL_LIST,
  parameters: ONE_MONTH,
  async rows(context, { month }) {
    const setup = await loadSetup(context);
    const support =
      setup.wageTypes.values().find(({ origin }) => origin === 'shortTimeSupport')?.number ?? '';
    const rows = (await select(context, { from: month, to: month })).map(
      ({ employee, settlement: { input, result } }) => {
        const at = establishmentOf(setup, input.terms);
        return {
          ...personOf(employee),
          establishment: `${at.number} ${at.name}`,
          since: at.shortTimeFrom,
          hours: at.shortTimeWeeklyHours,
          lost: at.shortTimeHoursLost,
          guaranteed: at.shortTimeGuaranteedPercent,
          percent: at.shortTimeSupportPercent,
          amount: totalOfType(result, support),
        };
      },
    );
    return grouped(
      rows.filter(({ amount }) => !amount.isZero()),
      ({ establishment }) => establishment,
    ).flatMap(([, own]) => own);
  },
  group: ({ establishment }) => establishment,
  columns: {
    person: PERSON_COLUMN,
    since: { label: wording('Seit', 'Since'), type: 'month' },
    hours: numberColumn('Stunden', 'Hours'),
    lost: numberColumn('Ausfall', 'Lost'),
    guaranteed: numberColumn('Garantie %', 'Guarantee %'),
    percent: numberColumn('Ersatz %', 'Share %'),
    amount: sumColumn('Unterstützung', 'Support', 14),
  },
});
