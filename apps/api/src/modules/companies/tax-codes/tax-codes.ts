import { taxCodeApi, type TaxCode } from '@kontor/contracts/companies';
import { defineError } from '@kontor/domain/errors';
import { decimal } from '@kontor/domain/money';
import type { z } from 'zod';
import type { Context } from '#platform/context';
import { dateColumn, lookup, lookUpTogether, pageAmong, type Lookup } from '#platform/database';
import { alreadyTaken, checkUpdated, found, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';
import { checkLedgerAccount, fixedByPostings } from '../accounts/references.ts';

type NewTaxCode = z.output<typeof taxCodeApi.create.body>;

const ratesUnordered = defineError('tax-rates-overlap', () => ({
  de: 'Die Steuersätze müssen zeitlich aufeinander folgen und dürfen sich nicht überschneiden.',
  en: 'The rates must follow one another in time and must not overlap.',
}));

const outputAccountMissing = defineError('tax-account-missing', () => ({
  de: 'Umsatzsteuer braucht ein Steuerkonto.',
  en: 'Output VAT needs a tax account.',
}));

export const taxCodeRoutes = [
  route(taxCodeApi.list, async (context, { query }) =>
    pageAmong(await loadTaxCodes(context), query),
  ),

  route(taxCodeApi.create, async (context, { body }) => {
    const { db, companyId } = context;
    const { rates, ...fields } = body;
    const [existing] = await loadTaxCodes(context, fields.code);
    if (existing) throw alreadyTaken({ value: fields.code }).at('code');
    await checkFields(context, body);
    await db.taxCode.create({ data: { ...fields, companyId } });
    await storeRates(context, fields.code, rates);
    return getTaxCode(context, fields.code);
  }),

  route(taxCodeApi.get, (context, { params }) => getTaxCode(context, params.code)),

  route(taxCodeApi.update, async (context, { params, body: { version, rates, ...fields } }) => {
    const { db, companyId } = context;
    const before = await getTaxCode(context, params.code);
    const { code } = before;
    const after = { ...before, ...fields, rates: rates ?? before.rates };
    await checkFields(context, after);
    await checkMeaningKept(context, before, after);

    const where = { companyId, code, version };
    checkUpdated(await db.taxCode.updateMany({ where, data: { ...fields, ...NEXT_VERSION } }));
    await storeRates(context, code, after.rates);
    return getTaxCode(context, code);
  }),

  route(taxCodeApi.remove, async (context, { params }) => {
    const { code } = await getTaxCode(context, params.code);
    await context.db.taxCode.deleteMany({ where: { companyId: context.companyId, code } });
  }),
];

export function taxCodeLookup(companyId: string): Lookup<TaxCode> {
  return lookup`
    SELECT code, name, direction, "taxCase", "taxAccount", "selfAssessedAccount", "discountAccount",
      version, ARRAY(
        SELECT json_build_object('validFrom', "validFrom", 'validTo', "validTo", 'rate', trim_scale(rate)::text)
        FROM "TaxRate" WHERE ("companyId", code) = (own."companyId", own.code) ORDER BY "validFrom"
      ) AS rates
    FROM "TaxCode" own WHERE "companyId" = ${companyId}::uuid ORDER BY code`;
}

export async function loadTaxCodes({ db, companyId }: Context, code?: string): Promise<TaxCode[]> {
  const { taxCodes } = await lookUpTogether(db, { taxCodes: taxCodeLookup(companyId) });
  return taxCodes.filter((taxCode) => taxCode.code === (code ?? taxCode.code));
}

async function getTaxCode(context: Context, code: string): Promise<TaxCode> {
  return found((await loadTaxCodes(context, code.toUpperCase()))[0]);
}

async function checkFields(context: Context, taxCode: NewTaxCode): Promise<void> {
  for (const field of ['taxAccount', 'selfAssessedAccount', 'discountAccount'] as const) {
    await checkLedgerAccount(context, taxCode[field], field);
  }
  const { rates, direction, taxAccount } = taxCode;
  if (direction === 'output' && !taxAccount && rates.some(({ rate }) => !decimal(rate).isZero())) {
    throw outputAccountMissing().at('taxAccount');
  }
  rates.forEach(({ validFrom, validTo }, index) => {
    const previous = rates[index - 1];
    const overlaps = previous && validFrom <= (previous.validTo ?? previous.validFrom);
    if (overlaps || (validTo && validTo < validFrom)) {
      throw ratesUnordered().at('rates', index, 'validFrom');
    }
  });
}

/** Posted lines keep their rate, but the VAT return reads what they mean from the code. */
async function checkMeaningKept(
  { db, companyId }: Context,
  before: TaxCode,
  after: NewTaxCode,
): Promise<void> {
  const changed = (['direction', 'taxCase', 'selfAssessedAccount'] as const).find((field) =>
    field === 'selfAssessedAccount'
      ? !before[field] !== !after[field]
      : before[field] !== after[field],
  );
  if (changed && (await db.line.findFirst({ where: { companyId, taxCode: before.code } }))) {
    throw fixedByPostings().at(changed);
  }
}

async function storeRates(
  { db, companyId }: Context,
  code: string,
  rates: NewTaxCode['rates'],
): Promise<void> {
  const starts = rates.map(({ validFrom }) => dateColumn(validFrom));
  await db.taxRate.deleteMany({ where: { companyId, code, validFrom: { notIn: starts } } });
  for (const { validFrom, validTo = null, rate } of rates) {
    const key = { companyId, code, validFrom: dateColumn(validFrom) };
    const values = { validTo: dateColumn(validTo), rate };
    await db.taxRate.upsert({
      where: { companyId_code_validFrom: key },
      create: { ...key, ...values },
      update: values,
    });
  }
}
