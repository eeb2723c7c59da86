// The wage types and accounts that a company's payroll starts with, on the numbers of the EKR.

import { ABSENCE_KINDS, type PayrollPurpose } from '@kontor/contracts/payroll';
import { starterChart } from '@kontor/domain/ledger/charts';
import {
  mapValues,
  SHIPPED_FORMULAS,
  WAGE_TYPES,
  type ShippedWageType,
  type WageGroupKey,
  type WageTypeKey,
} from '@kontor/domain/payroll';
import { createAccounts, loadBooks } from '#modules/companies';
import type { Context } from '#platform/context';
import { addRecords, type Stored } from '../catalogues/store.ts';
import { STARTER_TEMPLATES } from './starter-templates.ts';

const ACCOUNTS: Record<PayrollPurpose, string> = {
  wages: '6000',
  wagesSpecial: '6020',
  salaries: '6200',
  salariesSpecial: '6220',
  svCost: '6560',
  bvCost: '6440',
  dbCost: '6600',
  dzCost: '6610',
  municipalTaxCost: '6620',
  viennaLevyCost: '6630',
  netOwed: '3850',
  garnishedOwed: '3860',
  svOwed: '3600',
  bvOwed: '3610',
  wageTaxOwed: '3540',
  dbOwed: '3541',
  dzOwed: '3542',
  municipalTaxOwed: '3550',
  viennaLevyOwed: '3551',
  garnishmentFees: '4820',
};

/** Without an account, pay goes to that of the employee's group. */
const GROUPS: Record<
  WageGroupKey,
  { number: string; name: string; account?: string; contraAccount?: string; taxCode?: string }
> = {
  pay: { number: '1', name: 'Laufende Bezüge' },
  special: { number: '2', name: 'Sonderzahlungen' },
  inKind: { number: '3', name: 'Sachbezüge' },
  travel: { number: '4', name: 'Reisekosten', account: '7340' },
  severance: { number: '5', name: 'Abfertigungen', account: '6400' },
  provision: { number: '6', name: 'Zukunftssicherung', account: '6700', contraAccount: '3860' },
  advances: { number: '7', name: 'Vorschüsse', account: '2320' },
  withheld: { number: '8', name: 'Einbehalte für Dritte', account: '3860' },
  vat: { number: '9', name: 'Umsatzsteuer', taxCode: 'V20' },
  notional: { number: '10', name: 'Fiktive Grundlagen' },
};

/** By the number of the average that they feed. */
const AVERAGED: Record<string, readonly WageTypeKey[]> = {
  1: ['overtimeBase', 'overtimePremium', 'nightOvertimeBase', 'nightOvertimePremium'],
  2: [
    'salary',
    'wage',
    'hourlyWage',
    'apprenticePay',
    'allowance',
    'bonus',
    'overtimeBase',
    'overtimePremium',
  ],
};

/** Full pay goes on for at least six weeks of sickness, or eight after an accident (§ 2 EFZG). */
const ABSENCE_SETTINGS: Partial<
  Record<keyof typeof ABSENCE_KINDS, Partial<Stored<'absence-types'>>>
> = {
  leave: { printed: true },
  doctor: { unit: 'hours' },
  authorities: { unit: 'hours' },
  sick: { alertAfterDays: 42 },
  accident: { symbol: 'AU', alertAfterDays: 56 },
  unpaidLeave: { symbol: 'UU', alertAfterDays: 30 },
  moving: { symbol: 'UM' },
  funeral: { symbol: 'BG' },
  service: { symbol: 'PD' },
  jobSearch: { symbol: 'PS' },
};

export async function installStarterData(context: Context): Promise<void> {
  const { db, companyId } = context;
  await restoreDeletedAccounts(context);
  await db.payrollAccount.createMany({
    data: Object.entries(ACCOUNTS).map(([purpose, account]) => ({ companyId, purpose, account })),
  });
  await addRecords(context, 'wage-groups', Object.values(GROUPS));
  await addRecords(
    context,
    'pay-formulas',
    Object.entries(SHIPPED_FORMULAS).map(([number, formula]) => ({ number, ...formula })),
  );
  await addRecords(
    context,
    'pay-averages',
    inOrder({ name: 'Überstunden' }, { name: 'Laufendes Entgelt' }),
  );
  const always = (value: string): Stored<'payroll-constants'>['values'] => [
    { value, from: null, to: null, onlyIn: null },
  ];
  await addRecords(
    context,
    'payroll-constants',
    inOrder(
      { name: 'Überstundenteiler', values: always('173') },
      { name: 'Wochenstunden bei Vollzeit', values: always('40') },
    ),
  );
  await addRecords(context, 'employee-constants', inOrder({ name: 'Biennalsprung' }));
  await addRecords(
    context,
    'working-time-models',
    inOrder({ name: 'Montag bis Freitag, 40 Stunden' }),
  );
  await addRecords(
    context,
    'absence-types',
    inOrder(
      ...Object.values(
        mapValues(ABSENCE_KINDS, ({ de }, kind) => ({ name: de, kind, ...ABSENCE_SETTINGS[kind] })),
      ),
    ),
  );
  await addRecords(context, 'certificate-templates', inOrder(...STARTER_TEMPLATES));
  await addRecords(context, 'wage-types', Object.values(mapValues(WAGE_TYPES, toStarterType)));
}

function inOrder<Item>(...items: Item[]): (Item & { number: string })[] {
  return items.map((item, at) => ({ ...item, number: String(at + 1) }));
}

function toStarterType(
  { key: _key, name, classification, wageGroup, ...rest }: ShippedWageType,
  origin: WageTypeKey,
): Partial<Stored<'wage-types'>> & { number: string } {
  const averages = Object.entries(AVERAGED)
    .filter(([, origins]) => origins.includes(origin))
    .map(([average]) => ({ average, amounts: true, quantities: average === '1' }));
  return {
    ...rest,
    ...classification,
    origin,
    name: name.de,
    englishName: name.en,
    wageGroup: GROUPS[wageGroup].number,
    averages,
    countsHours: origin === 'hourlyWage' || origin.toLowerCase().endsWith('overtimebase'),
    partialSickPay: origin === 'halfSickPay' || origin === 'partialSickPay',
  };
}

/** A company may have deleted them from its chart while it had no use for them. */
async function restoreDeletedAccounts(context: Context): Promise<void> {
  const needed = [
    ...Object.values(ACCOUNTS),
    ...Object.values(GROUPS).flatMap(({ account }) => account ?? []),
  ];
  const { accounts } = await loadBooks(context, needed);
  const missing = starterChart('EKR').accounts.filter(
    ({ number }) => needed.includes(number) && !accounts.has(number),
  );
  if (missing.length > 0) {
    await createAccounts(
      context,
      missing.map(({ number, name, type }) => ({ number, name, type })),
    );
  }
}
