import { invoiceApi, type InvoiceDetail } from '@kontor/contracts/exchange';
import { HOME_CURRENCY } from '@kontor/domain/ledger';
import { Button, CloseButton, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useCompany } from '#ui/company';
import { useLinkPath } from '#ui/feature';
import { FieldRow, Form, MoreFields, useApiForm } from '#ui/form';
import {
  AccountPicker,
  AmountInput,
  DateInput,
  DecimalInput,
  DimensionPicker,
  PlainInput,
  TaxCodePicker,
} from '#ui/inputs';
import { useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

const EMPTY_SPLIT = { account: '', net: '', taxCode: '', taxAmount: '' };
const SPLIT_SHARES = [16, 6, 1];

export function BookingForm({ invoice }: { invoice: InvoiceDetail }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const navigate = useNavigate();
  const pathOf = useLinkPath();
  const { pathTo } = useCompany();
  const { proposal, currency } = invoice;
  const state = useApiForm({
    endpoint: invoiceApi.book,
    params: { invoiceId: invoice.id },
    initialValues: {
      supplier: proposal.supplier ?? '',
      number: proposal.number,
      postingDate: invoice.date,
      text: proposal.text,
      costCentre: '',
      costObject: '',
      exchangeRate: '',
      splits: proposal.splits.map(({ account, net, taxCode, taxAmount }) => ({
        account: account ?? '',
        net,
        taxCode: taxCode ?? '',
        taxAmount: taxAmount ?? '',
      })),
    },
    onSaved: ({ id }) =>
      void navigate(pathOf({ target: 'voucher', key: id }) ?? pathTo('e-invoices')),
  });
  const { form } = state;
  const { splits } = form.getValues();

  const cell = (row: number, field: keyof typeof EMPTY_SPLIT, label: string) => ({
    ...(row === 0 ? { label } : { placeholder: label }),
    'aria-label': t('ofRow', { label, row: row + 1 }),
    ...form.getInputProps(`splits.${row}.${field}`),
  });
  const adding = (
    <Button
      variant="default"
      onClick={() =>
        form.insertListItem('splits', { ...EMPTY_SPLIT, taxCode: splits.at(-1)?.taxCode ?? '' })
      }
    >
      {t('addRow')}
    </Button>
  );

  return (
    <Form state={state} submitLabel={t('book')} actions={adding}>
      <AccountPicker
        kinds={['supplier', 'both']}
        label={t('supplier')}
        description={proposal.supplier ? undefined : t('newSupplier', { name: invoice.seller })}
        {...form.getInputProps('supplier')}
      />
      <FieldRow>
        <PlainInput label={t('voucherNumber')} {...form.getInputProps('number')} />
        <DateInput
          label={t('postingDate')}
          near={invoice.date}
          {...form.getInputProps('postingDate')}
        />
        {currency !== HOME_CURRENCY && (
          <DecimalInput
            label={t('exchangeRate', { currency })}
            {...form.getInputProps('exchangeRate')}
          />
        )}
      </FieldRow>
      <PlainInput label={w('text')} {...form.getInputProps('text')} />
      {splits.map((_split, row) => (
        <Stack key={row} gap={4}>
          <FieldRow shares={SPLIT_SHARES}>
            <AccountPicker
              kinds={['ledger']}
              autoFocus={row === 0}
              {...cell(row, 'account', w('account'))}
            />
            <AmountInput {...cell(row, 'net', t('net'))} />
          </FieldRow>
          <FieldRow shares={SPLIT_SHARES}>
            <TaxCodePicker direction="input" {...cell(row, 'taxCode', t('taxCode'))} />
            <AmountInput {...cell(row, 'taxAmount', t('tax'))} />
            {row > 0 && (
              <CloseButton
                size="sm"
                mt={4}
                aria-label={t('ofRow', { label: w('remove'), row: row + 1 })}
                onClick={() => form.removeListItem('splits', row)}
              />
            )}
          </FieldRow>
        </Stack>
      ))}
      <MoreFields>
        <FieldRow>
          {(['costCentre', 'costObject'] as const).map((kind) => (
            <DimensionPicker key={kind} kind={kind} label={t(kind)} {...form.getInputProps(kind)} />
          ))}
        </FieldRow>
      </MoreFields>
    </Form>
  );
}
