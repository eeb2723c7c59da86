// The master data that posting needs, and the look-ups that refuse what is not in it.

import { defineError } from '../errors/index.ts';
import type { TaxCode } from '../tax/index.ts';
import type { Account, AccountPurpose } from './account.ts';
import type { VoucherType } from './voucher-type.ts';

export interface Books {
  readonly accounts: ReadonlyMap<string, Account>;
  readonly taxCodes: ReadonlyMap<string, TaxCode>;
  readonly voucherTypes: ReadonlyMap<string, VoucherType>;
  readonly defaultAccounts: ReadonlyMap<string, string>;
}

export const accountUnknown = defineError('account-unknown', (p: { number: string }) => ({
  de: `Das Konto ${p.number} gibt es nicht. Wählen Sie ein anderes oder legen Sie es an.`,
  en: `There is no account ${p.number}. Choose another one or create it.`,
}));

export const taxCodeUnknown = defineError('tax-code-unknown', (p: { code: string }) => ({
  de: `Den Steuercode ${p.code} gibt es nicht. Wählen Sie einen anderen oder legen Sie ihn an.`,
  en: `There is no tax code ${p.code}. Choose another one or create it.`,
}));

const voucherTypeUnknown = defineError('voucher-type-unknown', (p: { code: string }) => ({
  de: `Die Belegart ${p.code} gibt es nicht. Wählen Sie eine andere oder legen Sie sie an.`,
  en: `There is no voucher type ${p.code}. Choose another one or create it.`,
}));

export function accountIn({ accounts }: Books, number: string): Account {
  const account = accounts.get(number);
  if (!account) throw accountUnknown({ number });
  return account;
}

export function taxCodeIn({ taxCodes }: Books, code: string): TaxCode {
  const taxCode = taxCodes.get(code);
  if (!taxCode) throw taxCodeUnknown({ code });
  return taxCode;
}

export function voucherTypeIn({ voucherTypes }: Books, code: string): VoucherType {
  const type = voucherTypes.get(code);
  if (!type) throw voucherTypeUnknown({ code });
  return type;
}

/** Every company has an account for each purpose from its first day. */
export function defaultAccountIn({ defaultAccounts }: Books, purpose: AccountPurpose): string {
  const number = defaultAccounts.get(purpose);
  if (number === undefined) throw new Error(`No account is assigned to ${purpose}`);
  return number;
}
