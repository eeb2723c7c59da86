import { openItemApi, type OpenItem } from '@kontor/contracts/ledger';
import { isCalendarDate, parseTypedDate } from '@kontor/domain/calendar';
import { allowedDiscount, otherSide, ownAmounts } from '@kontor/domain/ledger';
import { parseTypedAmount } from '@kontor/domain/money';
import { Checkbox, Group, Modal, SegmentedControl, Stack, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useApi } from '#ui/api';
import { useWorkingDate } from '#ui/inputs';
import { DataTable, type Column } from '#ui/table';
import { useLanguage, useWords } from '#ui/texts';
import { toItem } from '../model/allocation.ts';
import { contraAccountFor } from '../model/situation.ts';
import { useTexts } from '../texts.ts';
import type { EntryModel } from '../model/use-entry.ts';

type Way = 'number' | 'amount' | 'date';

/** Finds the invoice when the payer is unclear, and fills in the payment for it. */
export function ItemSearch({
  entry,
  onClose,
}: {
  entry: EntryModel;
  onClose: (field?: string) => void;
}): ReactNode {
  const t = useTexts();
  const w = useWords();
  const language = useLanguage();
  const { draft, desk, situation, edit } = entry;
  const workingDate = useWorkingDate();
  const paidOn = isCalendarDate(draft.date) ? draft.date : workingDate;
  const [way, setWay] = useState<Way>(draft.amount ? 'amount' : 'number');
  const [text, setText] = useState(draft.amount);
  const [includeCleared, setIncludeCleared] = useState(false);

  const sought = {
    number: text.trim(),
    amount: parseTypedAmount(text, language)?.abs().toString(),
    date: parseTypedDate(text, paidOn),
  }[way];
  const side =
    way === 'number' && situation.rules.isPayment ? otherSide(situation.rules.side) : undefined;
  const query = {
    [way === 'number' ? 'search' : way]: sought,
    side,
    includeCleared: String(includeCleared),
    limit: 50,
  };
  const hits = useApi(openItemApi.search, { query }, { keepPrevious: true });
  const items = hits.data?.items ?? [];

  function take(listed: OpenItem | undefined): void {
    if (!listed || listed.openAmount === '0.00') return;
    const item = toItem(listed);
    const type = situation.rules.isPayment
      ? draft.type
      : item.openAmount.isPositive()
        ? 'EZ'
        : 'AZ';
    const discount = allowedDiscount(item, paidOn, desk.company.discountGraceDays);
    edit({
      type,
      account: item.account,
      contraAccount: contraAccountFor(type, draft, desk),
      amount: draft.amount || ownAmounts(item).openAmount.abs().minus(discount).toString(),
      currency: item.foreign?.currency ?? '',
      invoices: item.number,
      clearing: null,
    });
    onClose('number');
  }

  const columns: Column<OpenItem>[] = [
    { label: t('item'), width: 14, value: ({ number }) => number },
    {
      label: t('account'),
      width: 36,
      value: ({ account }) => `${account} ${desk.accounts.get(account)?.name ?? ''}`,
    },
    { label: w('date'), type: 'date', value: ({ date }) => date },
    { label: t('open'), type: 'money', value: (item) => (item.foreign ?? item).openAmount },
    { label: t('currency'), width: 8, value: ({ foreign }) => foreign?.currency },
  ];
  return (
    <Modal
      opened
      onClose={() => onClose()}
      title={t('findItem')}
      size={820}
      returnFocus={false}
      closeButtonProps={{ 'aria-label': w('close') }}
    >
      <Stack gap="xs">
        <Group gap="sm">
          <TextInput
            aria-label={t('searchFor')}
            placeholder={t('searchFor')}
            data-autofocus
            flex={1}
            value={text}
            onChange={(event) => setText(event.currentTarget.value)}
            onKeyDown={({ key }) => key === 'Enter' && !hits.isPlaceholderData && take(items[0])}
          />
          <SegmentedControl<Way>
            value={way}
            onChange={setWay}
            data={[
              { value: 'number', label: t('reference') },
              { value: 'amount', label: t('amount') },
              { value: 'date', label: w('date') },
            ]}
          />
          <Checkbox
            label={t('includeCleared')}
            checked={includeCleared}
            onChange={() => setIncludeCleared(!includeCleared)}
          />
        </Group>
        <DataTable
          label={t('openItems')}
          columns={columns}
          rows={items}
          maxHeight={360}
          styleOf={({ openAmount }) => (openAmount === '0.00' ? 'muted' : undefined)}
          onOpen={take}
        />
      </Stack>
    </Modal>
  );
}
