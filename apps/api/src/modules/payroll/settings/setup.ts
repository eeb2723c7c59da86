// All the company's master data that settling reads, loaded once.

import {
  wageTypeName,
  type CataloguePath,
  type CompanyWageType,
  type Establishment,
  type Terms,
} from '@kontor/contracts/payroll';
import { monthOf, type Month } from '@kontor/domain/calendar';
import {
  compileFormula,
  pick,
  SCHEMES,
  type LawOverride,
  type NamedFormula,
  type WageType,
} from '@kontor/domain/payroll';
import type { Context } from '#platform/context';
import { readDate } from '#platform/database';
import { loadCatalogue, numbered, type Stored } from '../catalogues/store.ts';
import { getEstablishment } from './establishment.ts';
import { loadOverrides } from './law.ts';

type Listed<Path extends CataloguePath> = ReadonlyMap<string, Stored<Path>>;

export interface Setup {
  readonly main: Establishment;
  readonly establishments: Listed<'establishments'>;
  readonly wageTypes: Listed<'wage-types'>;
  readonly wageGroups: Listed<'wage-groups'>;
  readonly companyConstants: Listed<'payroll-constants'>;
  readonly employeeConstants: Listed<'employee-constants'>;
  readonly averages: Listed<'pay-averages'>;
  readonly tariffGroups: Listed<'tariff-groups'>;
  readonly models: Listed<'working-time-models'>;
  readonly absenceTypes: Listed<'absence-types'>;
  readonly ownFields: Listed<'employee-fields'>;
  readonly formulas: ReadonlyMap<string, NamedFormula>;
  readonly overrides: readonly LawOverride[];
  /** For a new business: the people in the order in which they were first hired. */
  readonly hires: readonly { readonly employeeId: string; readonly month: Month }[];
}

/** The settlement's own copy of a wage type. */
export interface SettledWageType
  extends
    WageType,
    Pick<
      CompanyWageType,
      'wageGroup' | 'hidden' | 'countsHours' | 'partialSickPay' | 'withoutCosts'
    > {}

export async function loadSetup(context: Context): Promise<Setup> {
  const main = await getEstablishment(context);
  const load = async <Path extends CataloguePath>(path: Path): Promise<Listed<Path>> =>
    numbered(await loadCatalogue(context, path));
  const establishments = await load('establishments');
  const formulas = await loadCatalogue(context, 'pay-formulas');
  return {
    main,
    establishments,
    wageTypes: await load('wage-types'),
    wageGroups: await load('wage-groups'),
    companyConstants: await load('payroll-constants'),
    employeeConstants: await load('employee-constants'),
    averages: await load('pay-averages'),
    tariffGroups: await load('tariff-groups'),
    models: await load('working-time-models'),
    absenceTypes: await load('absence-types'),
    ownFields: await load('employee-fields'),
    formulas: new Map(
      formulas.map(({ number, text }) => [
        number,
        { name: number, compiled: compileFormula(text) },
      ]),
    ),
    overrides: await loadOverrides(context),
    hires: [...establishments.values()].some(({ foundedIn }) => foundedIn)
      ? await loadHires(context)
      : [],
  };
}

export function toWageType(stored: CompanyWageType): SettledWageType {
  const liabilities = pick(stored, [
    'sv',
    'tax',
    'sixth',
    'severanceFund',
    'levies',
    'municipalTax',
    'payment',
    'garnishment',
  ]);
  return {
    ...pick(stored, [
      'scheme',
      'prorated',
      'wageGroup',
      'hidden',
      'countsHours',
      'partialSickPay',
      'withoutCosts',
    ]),
    key: stored.number,
    name: wageTypeName(stored),
    classification: { ...liabilities, ...SCHEMES[stored.scheme].fixed },
  };
}

/** By sort level, then by number as text. Formulas rely on it. */
export function inCalculationOrder(
  a: Pick<CompanyWageType, 'level' | 'number'>,
  b: Pick<CompanyWageType, 'level' | 'number'>,
): number {
  return a.level - b.level || Number(a.number > b.number) - Number(a.number < b.number);
}

/** The establishment that plays a role for these terms. */
export function establishmentOf(
  { establishments, main }: Setup,
  terms: Terms,
  role?: 'insurerOf' | 'taxOfficeOf' | 'municipalityOf' | 'workplaceOf' | 'fundOf',
): Establishment {
  return establishments.get((role && terms[role]) ?? terms.establishment ?? '') ?? main;
}

async function loadHires({ db, companyId }: Context): Promise<Setup['hires']> {
  const firsts = await db.employment.groupBy({
    where: { companyId },
    by: ['employeeId'],
    _min: { entryDate: true },
    orderBy: [{ _min: { entryDate: 'asc' } }, { employeeId: 'asc' }],
  });
  return firsts.map(({ employeeId, _min }) => ({
    employeeId,
    month: monthOf(readDate(_min.entryDate) ?? ''),
  }));
}
