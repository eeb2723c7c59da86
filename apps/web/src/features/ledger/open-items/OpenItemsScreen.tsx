import { openItemApi, type OpenItem } from '@kontor/contracts/ledger';
import { ACCOUNT_KINDS } from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { Button, Checkbox, Group, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { useAction, useList } from '#ui/api';
import { RecordLink } from '#ui/feature';
import { AccountPicker } from '#ui/inputs';
import { useKeyHints } from '#ui/keys';
import { Page } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { TermsDrawer } from './TermsDrawer.tsx';
import { useTexts } from './texts.ts';

export function OpenItemsScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const [account, setAccount] = useState(useSearchParams()[0].get('account') ?? '');
  const [includeCleared, setIncludeCleared] = useState(false);
  const enabled = /^\d{1,9}$/.test(account);
  const { data: items = [] } = useList(
    openItemApi.list,
    { query: { account, includeCleared: String(includeCleared) } },
    { enabled },
  );
  return (
    <Page title={t('title')} hint={t('hint')}>
      <Group align="flex-end">
        <AccountPicker
          label={w('account')}
          kinds={ACCOUNT_KINDS}
          w={320}
          autoFocus
          value={account}
          onChange={setAccount}
        />
        <Checkbox
          label={t('includeCleared')}
          mb={7}
          checked={includeCleared}
          onChange={() => setIncludeCleared(!includeCleared)}
        />
      </Group>
      <Items key={account} items={items} empty={enabled ? t('noItems') : t('chooseAccount')} />
    </Page>
  );
}

/** Enter or the space bar ticks a row. */
function Items({ items, empty }: { items: readonly OpenItem[]; empty: string }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const [ids, setIds] = useState<string[]>([]);
  const [edited, setEdited] = useState<OpenItem>();
  const clearing = useAction(openItemApi.clear, () => setIds([]));
  const reopening = useAction(openItemApi.reopen, () => setIds([]));

  const chosen = items.filter(({ id }) => ids.includes(id));
  useKeyHints([['Space', t('keyTick')]]);
  const only = chosen.length === 1 ? chosen[0] : undefined;
  const sum = Money.sum(chosen.map(({ openAmount }) => Money.of(openAmount)));
  const toggle = ({ id }: OpenItem): void =>
    setIds(ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id]);

  const columns: Column<OpenItem>[] = [
    {
      label: '',
      width: 3,
      total: '',
      render: (item) => (
        <Checkbox
          tabIndex={-1}
          aria-label={t('choose', { number: item.number })}
          checked={chosen.includes(item)}
          onChange={() => toggle(item)}
        />
      ),
    },
    {
      label: t('item'),
      width: 14,
      total: w('total'),
      render: ({ voucherId, number }) => (
        <RecordLink to={{ target: 'voucher', key: voucherId }}>{number}</RecordLink>
      ),
    },
    { label: w('date'), type: 'date', value: ({ date }) => date },
    { label: w('text'), value: ({ text }) => text },
    {
      label: t('discountUntil'),
      type: 'date',
      width: 11,
      value: ({ discountUntil }) => discountUntil,
    },
    { label: t('dueDate'), type: 'date', value: ({ dueDate }) => dueDate },
    {
      label: t('currency'),
      width: 15,
      value: ({ foreign }) => foreign && `${format.money(foreign.openAmount)} ${foreign.currency}`,
    },
    { label: w('amount'), type: 'money', value: ({ amount }) => amount },
    {
      label: t('open'),
      type: 'money',
      value: ({ openAmount }) => openAmount,
      total: Money.sum(items.map(({ openAmount }) => Money.of(openAmount))),
    },
  ];
  return (
    <>
      <DataTable
        label={t('items')}
        columns={columns}
        rows={items}
        empty={empty}
        styleOf={({ openAmount }) => (openAmount === '0.00' ? 'muted' : undefined)}
        onOpen={toggle}
        onRowKey={(item, event) => {
          if (event.key !== ' ') return;
          event.preventDefault();
          toggle(item);
        }}
      />
      <Group gap="xs">
        <Button
          disabled={chosen.length < 2}
          onClick={() => clearing.mutate({ body: { openItemIds: chosen.map(({ id }) => id) } })}
        >
          {t('clear')}
        </Button>
        <Button
          variant="default"
          disabled={!only || only.openAmount === only.amount}
          onClick={() => reopening.mutate({ params: { openItemId: only?.id } })}
        >
          {t('reopen')}
        </Button>
        <Button variant="default" disabled={!only} onClick={() => setEdited(only)}>
          {t('terms')}
        </Button>
        <Text role="status" fw={600} ml="auto">
          {chosen.length > 0 && t('chosen', { sum: format.money(sum) })}
        </Text>
      </Group>
      {edited && <TermsDrawer item={edited} onClose={() => setEdited(undefined)} />}
    </>
  );
}
