import {
  MANDATE_KIND_LABELS,
  MANDATE_STATE_LABELS,
  SCHEME_LABELS,
  type PartnerBankAccount,
} from '@kontor/contracts/payments';
import { Anchor, Checkbox } from '@mantine/core';
import type { ReactNode } from 'react';
import { useCompany } from '#ui/company';
import { ChoiceInput, DateInput, PlainInput, type FieldProps } from '#ui/inputs';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { useTexts } from './texts.ts';
import type { Drafts } from './use-drafts.ts';

export type View = 'mandates' | 'bankData';

interface Props {
  view: View;
  accounts: readonly PartnerBankAccount[];
  drafts: Drafts;
  onOpen: (account: PartnerBankAccount) => void;
}

const IN_CELL = {
  styles: {
    input: { height: 24, minHeight: 24, lineHeight: 1, paddingInlineStart: 4, fontSize: 12 },
  },
  mt: 2,
  rightSectionWidth: 18,
};

export function AccountGrid({ view, accounts, drafts, onOpen }: Props): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const disabled = !useCompany().can('payments:write');
  const labelOf = (label: string, { partnerName }: PartnerBankAccount): string =>
    `${label} ${partnerName}`;
  const set = (account: PartnerBankAccount, field: string, value: unknown): void =>
    drafts.change([{ ...account, [field]: value }]);

  function typed(
    field:
      'iban' | 'bic' | 'accountHolder' | 'customerNumber' | 'mandateId' | 'signedOn' | 'lastUsedOn',
    width: number,
    Input: (props: FieldProps) => ReactNode,
  ): Column<PartnerBankAccount> {
    const render = (account: PartnerBankAccount): ReactNode => (
      <Input
        key={`${account.id} ${field}`}
        {...IN_CELL}
        styles={{ input: { ...IN_CELL.styles.input, paddingInlineEnd: 4 } }}
        aria-label={labelOf(t(field), account)}
        disabled={disabled}
        error={drafts.isAtFault(account, field)}
        value={account[field]}
        onChange={(value) => set(account, field, value || null)}
      />
    );
    return { label: t(field), width, render };
  }

  function chosen(field: 'scheme' | 'kind', width: number): Column<PartnerBankAccount> {
    const render = (account: PartnerBankAccount): ReactNode => (
      <ChoiceInput
        {...IN_CELL}
        aria-label={labelOf(t(field), account)}
        disabled={disabled}
        choices={field === 'scheme' ? SCHEME_LABELS : MANDATE_KIND_LABELS}
        value={account[field]}
        onChange={(event) => set(account, field, event.currentTarget.value)}
      />
    );
    return { label: t(field), width, render };
  }

  function stateOf({ id, state, validUntil }: PartnerBankAccount): string | null {
    if (drafts.changed.has(id)) return t('unsaved');
    if (state === 'valid' && validUntil) return `${t('until')} ${format.date(validUntil)}`;
    return state === 'none' ? null : format.word(MANDATE_STATE_LABELS[state]);
  }

  const ofView: Record<View, Column<PartnerBankAccount>[]> = {
    bankData: [
      typed('iban', 28, PlainInput),
      typed('bic', 14, PlainInput),
      { ...typed('accountHolder', 22, PlainInput), label: t('holderShort') },
      { ...typed('customerNumber', 13, PlainInput), label: t('customerShort') },
    ],
    mandates: [
      {
        label: t('iban'),
        width: 9,
        value: ({ iban }) => (iban ? `${iban.slice(0, 2)}…${iban.slice(-4)}` : t('noIban')),
      },
      typed('mandateId', 14, PlainInput),
      typed('signedOn', 11, DateInput),
      chosen('scheme', 9),
      chosen('kind', 15),
      typed('lastUsedOn', 16, DateInput),
      { label: t('validity'), width: 15, value: stateOf },
    ],
  };
  const columns: Column<PartnerBankAccount>[] = [
    {
      label: w('name'),
      width: 28,
      value: ({ partner, partnerName }) => `${partner} ${partnerName}`,
      // The form would save a version that the draft does not know.
      render: (account, text) =>
        drafts.changed.has(account.id) ? (
          text
        ) : (
          <Anchor
            component="button"
            inherit
            truncate
            display="block"
            maw="100%"
            onClick={() => onOpen(account)}
          >
            {text}
          </Anchor>
        ),
    },
    ...ofView[view],
    {
      label: t('active'),
      width: 6,
      render: (account) => (
        <Checkbox
          size="xs"
          mt={6}
          aria-label={labelOf(t('active'), account)}
          disabled={disabled}
          checked={account.active}
          onChange={() => set(account, 'active', !account.active)}
        />
      ),
    },
  ];
  return <DataTable label={t('title')} columns={columns} rows={accounts} empty={t('empty')} />;
}
