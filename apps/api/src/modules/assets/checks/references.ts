// Checks of what an asset, a group or the settings say about accounts and cost centres.

import type { Asset } from '@kontor/contracts/assets';
import { defineError } from '@kontor/domain/errors';
import { accountUnknown, type Account, type AccountType } from '@kontor/domain/ledger';
import { dimensionUnknown } from '@kontor/domain/ledger/review';
import type { Context } from '#platform/context';

type Known = Pick<Account, 'number' | 'name' | 'kind' | 'type' | 'blocked'>;

export interface References {
  readonly accounts: ReadonlyMap<string, Known>;
  /** As `kind code`. */
  readonly dimensions: ReadonlySet<string>;
}

const notOnBalanceSheet = defineError('asset-account-unfit', ({ number, name }: Known) => ({
  de: `${number} ${name} ist kein Anlagekonto. Wählen Sie ein Sachkonto der Aktivseite.`,
  en: `${number} ${name} is not an asset account. Choose a ledger account among the assets.`,
}));

const notAnExpense = defineError('expense-account-unfit', ({ number, name }: Known) => ({
  de: `${number} ${name} ist kein Aufwandskonto. Wählen Sie ein Konto für Abschreibungen.`,
  en: `${number} ${name} is not an expense account. Choose an account for depreciation.`,
}));

const notAResult = defineError('result-account-unfit', ({ number, name }: Known) => ({
  de: `${number} ${name} gehört nicht in die GuV. Wählen Sie ein Ertrags- oder Aufwandskonto.`,
  en: `${number} ${name} is not part of profit and loss. Choose a revenue or expense account.`,
}));

const notASpecialItem = defineError('special-item-account-unfit', ({ number, name }: Known) => ({
  de: `${number} ${name} gehört nicht in die Bilanz. Wählen Sie das Konto des Sonderpostens.`,
  en: `${number} ${name} is not part of the balance sheet. Choose the account of the special item.`,
}));

type Rule = readonly [readonly AccountType[], typeof notAResult];

const ASSET: Rule = [['asset'], notOnBalanceSheet];
const EXPENSE: Rule = [['expense'], notAnExpense];
const RESULT: Rule = [['expense', 'revenue'], notAResult];
const SPECIAL_ITEM: Rule = [['asset', 'liability', 'equity'], notASpecialItem];

const RULES: Readonly<Record<string, Rule>> = {
  account: ASSET,
  otherBookAccount: ASSET,
  accumulatedAccount: ASSET,
  expenseAccount: EXPENSE,
  specialAccount: EXPENSE,
  unscheduledAccount: EXPENSE,
  imputedAccount: EXPENSE,
  reserveAccount: SPECIAL_ITEM,
};
const GRANT_RULES = {
  ...RULES,
  account: SPECIAL_ITEM,
  otherBookAccount: SPECIAL_ITEM,
  expenseAccount: RESULT,
};

export async function loadReferences({ db, companyId }: Context): Promise<References> {
  const accounts = await db.account.findMany({ where: { companyId, controlAccount: null } });
  const dimensions = await db.dimension.findMany({ where: { companyId } });
  return {
    accounts: new Map(accounts.map((account) => [account.number, account])),
    dimensions: new Set(dimensions.map(({ kind, code }) => `${kind} ${code}`)),
  };
}

/** Checks each field that is named like an account. */
export function checkAccounts(
  { accounts }: References,
  record: Readonly<Record<string, unknown>>,
): void {
  const rules: typeof RULES = record.assetClass === 'grant' ? GRANT_RULES : RULES;
  for (const [field, number] of Object.entries(record)) {
    if (typeof number !== 'string' || !/account$/i.test(field)) continue;
    const account = accounts.get(number);
    if (!account) throw accountUnknown({ number }).at(field);
    const [types, unfit] = rules[field] ?? RESULT;
    if (account.kind !== 'ledger' || !types.includes(account.type)) throw unfit(account).at(field);
  }
}

export function checkAssignments(
  { dimensions }: References,
  assignments: Asset['assignments'],
): void {
  for (const [index, { branch, costObject, shares }] of assignments.entries()) {
    const named = [
      ['branch', branch, ['branch']],
      ['costObject', costObject, ['costObject']],
      ...shares.map(
        (share, at) => ['costCentre', share.costCentre, ['shares', at, 'costCentre']] as const,
      ),
    ] as const;
    for (const [kind, code, path] of named) {
      if (code && !dimensions.has(`${kind} ${code}`)) {
        throw dimensionUnknown({ kind, code }).at('assignments', index, ...path);
      }
    }
  }
}
