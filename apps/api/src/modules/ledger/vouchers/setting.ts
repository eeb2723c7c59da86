// What storing vouchers needs to know of their accounts and types.

import {
  accountUnknown,
  KIND_RULES,
  type PaymentTerms,
  type VoucherDraft,
  type VoucherKind,
} from '@kontor/domain/ledger';
import type { Context } from '#platform/context';
import { among, lookup, lookUpTogether } from '#platform/database';

export interface Setting {
  keepsOpenItems(account: string): boolean;
  /** Only invoices and credit notes take the partner's terms; all else is due at once. */
  termsOf(type: string, account: string): PaymentTerms | undefined;
  opensBalances(type: string): boolean;
}

interface PostedAccount {
  readonly number: string;
  readonly keepsOpenItems: boolean;
  readonly terms: PaymentTerms | null;
}

/** Refuses an account that does not exist. */
export async function loadSetting(
  { db, companyId }: Context,
  vouchers: readonly VoucherDraft[],
): Promise<Setting> {
  const numbers = [
    ...new Set(vouchers.flatMap(({ lines }) => lines.map(({ account }) => account))),
  ];
  const rows = await lookUpTogether(db, {
    accounts: lookup<PostedAccount>`
      SELECT number, "keepsOpenItems", (
        SELECT row_to_json(terms) FROM (
          SELECT "netDays", "discountDays", trim_scale("discountPercent")::text AS "discountPercent",
            "secondDiscountDays", trim_scale("secondDiscountPercent")::text AS "secondDiscountPercent"
          FROM "Partner" WHERE ("companyId", number) = (account."companyId", account.number)
        ) terms
      ) AS terms
      FROM "Account" account WHERE "companyId" = ${companyId}::uuid AND number IN ${among(numbers)}`,
    types: lookup<{ code: string; kind: VoucherKind }>`
      SELECT code, kind FROM "VoucherType" WHERE "companyId" = ${companyId}::uuid`,
  });
  const accounts = new Map(rows.accounts.map((account) => [account.number, account]));
  const kinds = new Map(rows.types.map(({ code, kind }) => [code, kind]));
  const unknown = numbers.find((number) => !accounts.has(number));
  if (unknown !== undefined) throw accountUnknown({ number: unknown });

  return {
    keepsOpenItems: (account) => accounts.get(account)?.keepsOpenItems ?? false,
    termsOf(type, account) {
      const kind = kinds.get(type);
      return (kind && KIND_RULES[kind].hasTerms && accounts.get(account)?.terms) || undefined;
    },
    opensBalances: (type) => kinds.get(type) === 'opening-balance',
  };
}
