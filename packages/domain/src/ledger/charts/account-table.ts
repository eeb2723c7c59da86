import { ACCOUNT_TYPES, type Account, type AccountType } from '../account.ts';

/** Bank and cash accounts are assets, listed apart. */
const SECTIONS = ['money', ...ACCOUNT_TYPES] as const;

export type AccountTable<Row> = Readonly<Record<AccountType | 'money', readonly Row[]>>;
export type AccountRow = readonly [number: string, name: string, taxCode?: string];
export type SkrRow = readonly [skr03: string, skr04: string, name: string, taxCode?: string];

/** The table's accounts in the order of their numbers. */
export function accountsOf<Row>(
  table: AccountTable<Row>,
  read: (row: Row) => AccountRow,
): Account[] {
  return SECTIONS.flatMap((section) =>
    table[section].map((row) => toAccount(section, read(row))),
  ).toSorted((first, second) => Number(first.number) - Number(second.number));
}

function toAccount(section: AccountType | 'money', [number, name, taxCode]: AccountRow): Account {
  return {
    number,
    name,
    kind: section === 'money' ? 'money' : 'ledger',
    type: section === 'money' ? 'asset' : section,
    controlAccount: null,
    taxCode: taxCode ?? null,
    keepsOpenItems: false,
    blocked: false,
  };
}
