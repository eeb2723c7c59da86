import type { Asset, AssetChange, NewAsset, NewValuation } from '@kontor/contracts/assets';
import { BOOKS, DEFAULT_RULES, planOf } from '@kontor/domain/assets';
import { atPath, defineError } from '@kontor/domain/errors';
import type { Country } from '@kontor/domain/identifiers';
import { accountIn, defaultAccountIn, type Account } from '@kontor/domain/ledger';
import { getCompany, loadBooks } from '#modules/companies';
import type { Context } from '#platform/context';
import { dateColumn } from '#platform/database';
import { alreadyTaken, checkUpdated, NEXT_VERSION } from '#platform/errors';
import type { Prisma } from '#prisma';
import { getAsset, lockAssets, PERCENT_SEPARATOR } from './assets.ts';

type WholeAsset = NewAsset & Pick<Asset, 'number' | 'expenseAccount' | 'assetClass' | 'quantity'>;

const FIRST_NUMBER = '10001';

const notOnBalanceSheet = defineError('asset-account-unfit', ({ number, name }: Account) => ({
  de: `${number} ${name} ist kein Anlagekonto. Wählen Sie ein Sachkonto der Aktivseite.`,
  en: `${number} ${name} is not an asset account. Choose a ledger account among the assets.`,
}));

const notAnExpense = defineError('expense-account-unfit', ({ number, name }: Account) => ({
  de: `${number} ${name} ist kein Aufwandskonto. Wählen Sie ein Konto für Abschreibungen.`,
  en: `${number} ${name} is not an expense account. Choose an account for depreciation.`,
}));

const ACCOUNT_RULES = [
  ['account', 'asset', notOnBalanceSheet],
  ['accumulatedAccount', 'asset', notOnBalanceSheet],
  ['expenseAccount', 'expense', notAnExpense],
  ['specialAccount', 'expense', notAnExpense],
] as const;

export async function createAsset(context: Context, fields: NewAsset): Promise<Asset> {
  await lockAssets(context);
  const asset = {
    assetClass: 'movable' as const,
    quantity: 1,
    ...fields,
    number: fields.number ?? (await nextNumber(context)),
    expenseAccount:
      fields.expenseAccount ?? defaultAccountIn(await loadBooks(context, []), 'depreciation'),
  };
  await checkAsset(context, asset);
  const { id } = await context.db.asset.create({ data: assetRow(context, asset) });
  await storeValuations(context, id, asset);
  return getAsset(context, id);
}

/** The next run posts whatever difference the change makes in its fiscal year. */
export async function updateAsset(
  context: Context,
  assetId: string,
  change: AssetChange,
): Promise<Asset> {
  const { db, companyId } = context;
  await lockAssets(context);
  const { id, version, ...asset } = Object.assign(await getAsset(context, assetId), change);
  await checkAsset(context, asset, id);
  const data = { ...assetRow(context, asset), ...NEXT_VERSION };
  checkUpdated(await db.asset.updateMany({ where: { companyId, id, version }, data }));
  await storeValuations(context, id, asset);
  return getAsset(context, id);
}

/** One more than the highest number that is all digits, and as long. */
async function nextNumber({ db, companyId }: Context): Promise<string> {
  const [highest] = await db.$queryRaw<{ number: string }[]>`
    SELECT number FROM "Asset" WHERE "companyId" = ${companyId}::uuid AND number ~ '^[0-9]{1,19}$'
    ORDER BY number::numeric DESC LIMIT 1`;
  if (!highest) return FIRST_NUMBER;
  return String(BigInt(highest.number) + 1n).padStart(highest.number.length, '0');
}

async function checkAsset(context: Context, asset: WholeAsset, id?: string): Promise<void> {
  const { db, companyId } = context;
  const { number } = asset;
  if (await db.asset.findFirst({ where: { companyId, number, id: { not: id } } })) {
    throw alreadyTaken({ value: number }).at('number');
  }
  await checkAccounts(context, asset);
  const company = await getCompany(context);
  for (const book of BOOKS) planOf(asset, book, company);
}

async function checkAccounts(context: Context, asset: WholeAsset): Promise<void> {
  const numbers = ACCOUNT_RULES.flatMap(([field]) => asset[field] ?? []);
  const books = await loadBooks(context, numbers);
  for (const [field, type, unfit] of ACCOUNT_RULES) {
    const number = asset[field];
    if (!number) continue;
    const account = atPath([field], () => accountIn(books, number));
    if (account.kind !== 'ledger' || account.type !== type) throw unfit(account).at(field);
  }
}

function assetRow({ companyId }: Context, asset: WholeAsset): Prisma.AssetCreateManyInput {
  const { tax: _tax, commercial: _commercial, ...fields } = asset;
  const { acquired, inService = acquired, completed } = asset;
  return {
    ...fields,
    companyId,
    acquired: dateColumn(acquired),
    inService: dateColumn(inService),
    completed: dateColumn(completed),
  };
}

async function storeValuations(context: Context, assetId: string, asset: NewAsset): Promise<void> {
  const { db, companyId } = context;
  const { country } = await getCompany(context);
  for (const book of BOOKS) {
    const key = { companyId, assetId, book };
    const valuation = asset[book];
    if (valuation) {
      const row = valuationRow(valuation, country);
      const where = { companyId_assetId_book: key };
      await db.assetValuation.upsert({ where, create: { ...key, ...row }, update: row });
    } else {
      await db.assetValuation.deleteMany({ where: key });
    }
  }
}

function valuationRow(
  valuation: NewValuation,
  country: Country,
): Omit<Prisma.AssetValuationCreateManyAssetInput, 'book'> {
  return {
    method: valuation.method,
    lifeYears: valuation.lifeYears ?? null,
    ratePercent: valuation.ratePercent ?? null,
    switchToLinear: valuation.switchToLinear ?? true,
    firstYearRule: valuation.firstYearRule ?? DEFAULT_RULES[country],
    disposalRule: valuation.disposalRule ?? DEFAULT_RULES[country],
    memoValue: valuation.memoValue ?? null,
    stopValue: valuation.stopValue ?? null,
    scrapValue: valuation.scrapValue ?? null,
    investmentDeduction: valuation.investmentDeduction ?? null,
    specialPercentByYear: valuation.specialPercentByYear?.join(PERCENT_SEPARATOR) || null,
  };
}
