import { wageTypeApi, wageTypeName, type CompanyWageType } from '@kontor/contracts/payroll';
import { defineError } from '@kontor/domain/errors';
import { PAYMENTS, SV_CLASSES, TAX_CLASSES, type WageType } from '@kontor/domain/payroll';
import { checkLedgerAccount } from '#modules/companies';
import type { Context } from '#platform/context';
import { readChoice, wholePage } from '#platform/database';
import { alreadyTaken, checkUpdated, found, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';
import { getEstablishment, holdPayroll } from './establishment.ts';

export interface StoredWageType extends CompanyWageType {
  readonly origin: string | null;
}

const deductionWithoutAccount = defineError('deduction-without-account', () => ({
  de: 'Ein Abzug braucht ein Konto, auf das der einbehaltene Betrag gebucht wird.',
  en: 'A deduction needs an account that takes the amount withheld.',
}));

const wageTypeInUse = defineError(
  'wage-type-in-use',
  () => ({
    de: 'Mitgelieferte und bereits verwendete Lohnarten lassen sich nicht löschen. Setzen Sie die Lohnart inaktiv.',
    en: 'Shipped wage types and those already used cannot be deleted. Make it inactive instead.',
  }),
  'conflict',
);

export const wageTypeRoutes = [
  route(wageTypeApi.list, async (context) => {
    await getEstablishment(context);
    return wholePage(await loadWageTypes(context));
  }),

  route(wageTypeApi.create, async (context, { body }) => {
    await holdPayroll(context);
    const taken = (await loadWageTypes(context)).some(({ number }) => number === body.number);
    if (taken) throw alreadyTaken({ value: body.number }).at('number');
    await checkAccount(context, body);
    await context.db.wageType.create({ data: { ...body, companyId: context.companyId } });
    return getWageType(context, body.number);
  }),

  route(wageTypeApi.get, (context, { params }) => getWageType(context, params.number)),

  route(wageTypeApi.update, async (context, { params, body: { version, ...fields } }) => {
    const { db, companyId } = context;
    await holdPayroll(context);
    const before = await getWageType(context, params.number);
    await checkAccount(context, { ...before, ...fields });
    const where = { companyId, number: before.number, version };
    checkUpdated(await db.wageType.updateMany({ where, data: { ...fields, ...NEXT_VERSION } }));
    return getWageType(context, before.number);
  }),

  route(wageTypeApi.remove, async (context, { params }) => {
    await holdPayroll(context);
    const { number, origin } = await getWageType(context, params.number);
    if (origin !== null || (await isUsed(context, number))) throw wageTypeInUse();
    await context.db.wageType.deleteMany({ where: { companyId: context.companyId, number } });
  }),
];

export async function loadWageTypes({ db, companyId }: Context): Promise<StoredWageType[]> {
  const rows = await db.wageType.findMany({ where: { companyId }, orderBy: { number: 'asc' } });
  return rows.map((row) => ({
    ...row,
    payment: readChoice(PAYMENTS, row.payment),
    sv: readChoice(SV_CLASSES, row.sv),
    tax: readChoice(TAX_CLASSES, row.tax),
  }));
}

/** As the calculation takes it. */
export function toWageType(stored: CompanyWageType): WageType {
  const { number, sv, tax, severanceFund, levies, payment, prorated } = stored;
  return {
    key: number,
    name: wageTypeName(stored),
    classification: { sv, tax, severanceFund, levies, payment },
    prorated,
  };
}

async function getWageType(context: Context, number: string): Promise<StoredWageType> {
  return found((await loadWageTypes(context)).find((type) => type.number === number.toUpperCase()));
}

async function checkAccount(
  context: Context,
  { payment, account }: Partial<Pick<CompanyWageType, 'payment' | 'account'>>,
): Promise<void> {
  if (payment === 'deduction' && !account) throw deductionWithoutAccount().at('account');
  await checkLedgerAccount(context, account, 'account');
}

async function isUsed({ db, companyId }: Context, number: string): Promise<boolean> {
  const result = { path: ['lines'], array_contains: [{ wageType: { key: number } }] };
  const entered = await db.payEntryLine.count({ where: { companyId, wageType: number } });
  return entered + (await db.settlement.count({ where: { companyId, result } })) > 0;
}
