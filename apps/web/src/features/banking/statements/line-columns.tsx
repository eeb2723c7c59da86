import { bankLineApi, type BankLine } from '@kontor/contracts/banking';
import { Anchor } from '@mantine/core';
import { useAction } from '#ui/api';
import { useCompany } from '#ui/company';
import { RecordLink } from '#ui/feature';
import type { Column } from '#ui/table';
import { useWords } from '#ui/texts';
import { useTexts } from '../texts.ts';

export function useLineColumns(): Column<BankLine>[] {
  const t = useTexts();
  const w = useWords();
  const { can } = useCompany();
  const undoing = useAction(bankLineApi.undo);
  const STATES = { open: t('open'), booked: t('voucher'), entered: t('entered') };
  return [
    { label: w('date'), type: 'date', value: ({ bookingDate }) => bookingDate },
    { label: w('name'), value: ({ name, isSalary }) => (isSalary ? t('salaries') : name) },
    { label: w('text'), width: 32, value: ({ text }) => text },
    { label: w('amount'), type: 'money', value: ({ amount }) => amount },
    {
      label: t('state'),
      width: 14,
      render: ({ state, voucherIds: [key] }) => (
        <RecordLink to={key ? { target: 'voucher', key } : null}>{STATES[state]}</RecordLink>
      ),
    },
    {
      label: '',
      width: 13,
      render: ({ id, state }) =>
        state !== 'open' &&
        can('payments:write') && (
          <Anchor component="button" onClick={() => undoing.mutate({ params: { lineId: id } })}>
            {t('undo')}
          </Anchor>
        ),
    },
  ];
}
