// The lists for the tax office and the municipality.

import type { DueKind, PayrollPurpose } from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { amountOf } from '@kontor/domain/explanation';
import { Money } from '@kontor/domain/money';
import { basesAfterAllowance, payrollLawFor } from '@kontor/domain/payroll';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { found } from '#platform/errors';
import { defineReport } from '#platform/reports';
import { authorityDebts, loadSenders } from '../../payouts/authorities.ts';
import { idOf } from '../../payouts/dues.ts';
import { loadRemittances } from '../../payouts/remittances.ts';
import { loadOverrides } from '../../settings/law.ts';
import { totalOf, type Settled } from '../../settlements/stored.ts';
import { figureColumns, MONTH_COLUMN, numberColumn, PERSON_COLUMN, sumColumn } from '../columns.ts';
import {
  COMPANY_LIST,
  grouped,
  MONTHS,
  ORIGINAL,
  PAYROLL_LIST,
  PEOPLE,
  personOf,
  select,
  settlementsOf,
  type Selection,
} from '../selection.ts';

interface AuthorityMonth {
  readonly payee: string;
  readonly month: Month;
  readonly settlements: readonly Settled[];
  readonly owed: (purpose: PayrollPurpose) => Money;
  /** For small payrolls. */
  readonly allowance: Money;
  readonly paid: Money;
  readonly unpaid: Money;
}

async function authorityMonths(
  context: Context,
  selection: Selection,
  role: 'taxOffice' | 'municipality',
): Promise<AuthorityMonth[]> {
  const kinds: DueKind[] = role === 'taxOffice' ? [role] : [role, 'viennaLevy'];
  const senderOf = await loadSenders(context);
  const overrides = await loadOverrides(context);
  const rows = [];
  for (const [month, all] of grouped(
    settlementsOf(await select(context, selection)),
    (each) => each.month,
  )) {
    const debts = await authorityDebts(context, month, all);
    const remitted = await loadRemittances(context, { month, kind: { in: kinds } });
    const groups = [...Map.groupBy(all, (each) => senderOf(each, role))];
    const payrolls = groups.map(([, own]) =>
      totalOf(own, role === 'taxOffice' ? 'dbBase' : 'municipalTaxBase'),
    );
    const bases = basesAfterAllowance(payrolls, payrollLawFor(month, overrides));
    for (const [index, [at, settlements]] of groups.entries()) {
      const own = debts.filter(({ key }) => kinds.some((kind) => key === `${kind}:${at.number}`));
      const paid = Money.sum(
        remitted
          .filter(({ due }) => own.some((debt) => idOf(debt) === due))
          .map(({ amount }) => amount),
      );
      rows.push({
        payee: (role === 'taxOffice'
          ? [at.taxOfficeName, at.taxNumber]
          : [at.municipalityName ?? at.name, at.municipalityCode]
        )
          .join(' ')
          .trim(),
        month,
        settlements,
        allowance: found(payrolls[index]).minus(amountOf(found(bases[index]))),
        paid,
        owed: (purpose: PayrollPurpose) =>
          Money.sum(own.filter((debt) => debt.purpose === purpose).map(({ amount }) => amount)),
        unpaid: Money.sum(own.map(({ amount }) => amount)).minus(paid),
      });
    }
  }
  return grouped(rows, ({ payee }) => payee).flatMap(([, own]) => own);
}

const PAID = { paid: sumColumn('Gezahlt', 'Paid'), unpaid: sumColumn('Offen', 'Unpaid') };
const ALLOWANCE = wording(
  'Die Grundlagen stehen vor, die Abgaben nach dem Freibetrag für kleine Lohnsummen. Als gezahlt gilt, was unter „Abgaben zahlen“ überwiesen oder vermerkt ist.',
  'Bases are before, and levies after, the allowance for small payrolls. Paid is what was transferred or marked under “Pay charges”.',
);

export const taxOfficeList = defineReport({
  key: 'tax-office-list',
  title: wording('Finanzamtsliste', 'Tax office list'),
  description: wording(
    'Lohnsteuer, DB und DZ je Monat, mit den Zahlungen',
    'Wage tax, DB and DZ by month, with the payments',
  ),
  ...COMPANY_LIST,
  parameters: { ...MONTHS, ...ORIGINAL },
  notes: async () => [ALLOWANCE],
  rows: async (context, selection) =>
    (await authorityMonths(context, selection, 'taxOffice')).map(
      ({ settlements, owed, ...row }) => ({
        ...row,
        dbBase: totalOf(settlements, 'dbBase'),
        db: owed('dbOwed'),
        dz: owed('dzOwed'),
        wageTax: owed('wageTaxOwed'),
      }),
    ),
  group: ({ payee }) => payee,
  columns: {
    month: MONTH_COLUMN,
    ...figureColumns(['dbBase']),
    allowance: sumColumn('Freibetrag', 'Allowance'),
    ...figureColumns(['db', 'dz', 'wageTax']),
    ...PAID,
  },
});

export const municipalList = defineReport({
  key: 'municipal-list',
  title: wording('Gemeindeliste', 'Municipal list'),
  description: wording(
    'Kommunalsteuer und Wiener DGA je Monat, mit den Zahlungen',
    'Municipal tax and Vienna levy by month, with the payments',
  ),
  ...COMPANY_LIST,
  parameters: { ...MONTHS, ...ORIGINAL },
  notes: async () => [ALLOWANCE],
  rows: async (context, selection) =>
    (await authorityMonths(context, selection, 'municipality')).map(
      ({ settlements, owed, ...row }) => ({
        ...row,
        municipalTaxBase: totalOf(settlements, 'municipalTaxBase'),
        municipalTax: owed('municipalTaxOwed'),
        viennaLevy: owed('viennaLevyOwed'),
      }),
    ),
  group: ({ payee }) => payee,
  columns: {
    month: MONTH_COLUMN,
    ...figureColumns(['municipalTaxBase']),
    allowance: sumColumn('Freibetrag', 'Allowance'),
    ...figureColumns(['municipalTax', 'viennaLevy']),
    ...PAID,
  },
});

export const viennaLevyList = defineReport({
  key: 'vienna-levy-list',
  title: wording('DGA-Liste', 'Vienna levy list'),
  description: wording('Die Wiener Dienstgeberabgabe je Person', 'The Vienna levy by person'),
  ...PAYROLL_LIST,
  parameters: { ...MONTHS, ...PEOPLE },
  rows: async (context, selection) =>
    Array.from(
      Map.groupBy(await select(context, selection), ({ employee }) => employee),
      ([employee, own]) => ({
        ...personOf(employee),
        days: totalOf(settlementsOf(own), 'svDays').decimal.toFixed(),
        viennaLevy: totalOf(settlementsOf(own), 'viennaLevy'),
      }),
    ).filter(({ viennaLevy }) => !viennaLevy.isZero()),
  columns: {
    person: PERSON_COLUMN,
    days: numberColumn('SV-Tage', 'Days'),
    ...figureColumns(['viennaLevy']),
  },
});
