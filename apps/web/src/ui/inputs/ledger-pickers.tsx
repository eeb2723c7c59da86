// The pickers that every feature needs. Their lists are in the browser, so no key waits for one.

import { accountApi, dimensionApi, partnerApi, taxCodeApi } from '@kontor/contracts/companies';
import { isPartnerKind, type AccountKind, type DimensionKind } from '@kontor/domain/ledger';
import type { TaxDirection } from '@kontor/domain/tax';
import type { ReactNode } from 'react';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { Picker, type Option, type PickerProps } from './Picker.tsx';

type Props = Omit<PickerProps, 'options'>;

const LEDGER_ACCOUNTS: readonly AccountKind[] = ['ledger', 'money'];

/** Offers ledger accounts, unless `kinds` names others. */
export function AccountPicker({
  kinds = LEDGER_ACCOUNTS,
  ...props
}: Props & { kinds?: readonly AccountKind[] }): ReactNode {
  const { can } = useCompany();
  const enabled = kinds.some(isPartnerKind) && can('ledger:read');
  const { data: accounts = [] } = useList(accountApi.list);
  const { data: partners = [], isLoading } = useList(partnerApi.list, {}, { enabled });
  const options = (isLoading ? [] : [...accounts, ...partners])
    .filter(({ kind, number }) => kinds.includes(kind) || number === props.value)
    .map((account) => ({
      value: account.number,
      label: account.name,
      alias: 'searchName' in account ? account.searchName : null,
    }));
  return <Picker {...props} options={options} />;
}

/** `none` is offered last, where having no tax is a choice of its own. */
export function TaxCodePicker({
  direction,
  none,
  ...props
}: Props & { direction?: TaxDirection | undefined; none?: Option }): ReactNode {
  const { data: taxCodes = [] } = useList(taxCodeApi.list);
  const options = taxCodes
    .filter((taxCode) => taxCode.direction === (direction ?? taxCode.direction))
    .toSorted((a, b) => Number(b.taxCase === 'domestic') - Number(a.taxCase === 'domestic'))
    .map(({ code, name }) => ({ value: code, label: name }));
  return <Picker {...props} options={none ? [...options, none] : options} />;
}

export function DimensionPicker({ kind, ...props }: Props & { kind: DimensionKind }): ReactNode {
  const { data: dimensions = [] } = useList(dimensionApi[kind].list);
  const options = dimensions
    .filter(({ active, code }) => active || code === props.value)
    .map(({ code, name }) => ({ value: code, label: name }));
  return <Picker {...props} options={options} />;
}
