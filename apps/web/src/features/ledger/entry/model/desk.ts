// All that entry looks things up in is loaded once, so that no key waits for the server.

import {
  accountApi,
  defaultAccountApi,
  dimensionApi,
  partnerApi,
  taxCodeApi,
  voucherTypeApi,
  type Account,
  type Company,
  type Partner,
  type VoucherType,
} from '@kontor/contracts/companies';
import { standardTextApi } from '@kontor/contracts/ledger';
import type { Account as PostingAccount, DimensionKind } from '@kontor/domain/ledger';
import type { Desk, Dimension } from '@kontor/domain/ledger/review';
import { useMemo } from 'react';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';

export interface EntryDesk extends Desk {
  readonly company: Company;
  readonly ledgerAccounts: ReadonlyMap<string, Account>;
  readonly partners: ReadonlyMap<string, Partner>;
  readonly voucherTypes: ReadonlyMap<string, VoucherType>;
  readonly standardTexts: ReadonlyMap<string, string>;
}

export function useDesk(): { data: EntryDesk | undefined; error: Error | null } {
  const { company } = useCompany();
  const { data: accounts, error } = useList(accountApi.list);
  const { data: partners } = useList(partnerApi.list);
  const { data: taxCodes } = useList(taxCodeApi.list);
  const { data: types } = useList(voucherTypeApi.list);
  const { data: defaults } = useList(defaultAccountApi.list);
  const { data: texts } = useList(standardTextApi.list);
  const dimensions = useDimensions();

  const data = useMemo(() => {
    if (!accounts || !partners || !taxCodes || !types || !defaults || !texts || !dimensions)
      return undefined;
    const postable = [...accounts, ...partners.map(accountOf)];
    return {
      company,
      dimensions,
      accounts: new Map(postable.map((account) => [account.number, account])),
      ledgerAccounts: new Map(accounts.map((account) => [account.number, account])),
      partners: new Map(partners.map((partner) => [partner.number, partner])),
      taxCodes: new Map(taxCodes.map((taxCode) => [taxCode.code, taxCode])),
      voucherTypes: new Map(types.map((type) => [type.code, type])),
      defaultAccounts: new Map(defaults.map(({ purpose, account }) => [purpose, account])),
      standardTexts: new Map(texts.map(({ code, text }) => [code, text])),
    };
  }, [company, accounts, partners, taxCodes, types, defaults, texts, dimensions]);
  return { data, error };
}

function useDimensions(): Dimension[] | undefined {
  const { data: branches } = useList(dimensionApi.branch.list);
  const { data: centres } = useList(dimensionApi.costCentre.list);
  const { data: objects } = useList(dimensionApi.costObject.list);
  return useMemo(() => {
    if (!branches || !centres || !objects) return undefined;
    const as = (kind: DimensionKind, list: typeof branches): Dimension[] =>
      list.map((item) => ({ ...item, kind }));
    return [...as('branch', branches), ...as('costCentre', centres), ...as('costObject', objects)];
  }, [branches, centres, objects]);
}

function accountOf(partner: Partner): PostingAccount {
  return {
    ...partner,
    type: partner.kind === 'supplier' ? 'liability' : 'asset',
    keepsOpenItems: true,
  };
}

export function usesDimension({ dimensions }: Desk, kind: DimensionKind): boolean {
  return dimensions.some((dimension) => dimension.kind === kind && dimension.active);
}
