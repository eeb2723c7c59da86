import { balanceApi } from '@kontor/contracts/ledger';
import { isCalendarDate } from '@kontor/domain/calendar';
import { formatIban } from '@kontor/domain/identifiers';
import {
  debitPositive,
  imbalanceOf,
  SIDES,
  type Line,
  type VoucherDraft,
} from '@kontor/domain/ledger';
import { Money } from '@kontor/domain/money';
import { Paper, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useApi } from '#ui/api';
import { useWorkingDate } from '#ui/inputs';
import { useFormat } from '#ui/texts';
import { accountNamed } from './model/situation.ts';
import classes from './TAccounts.module.css';
import { useTexts } from './texts.ts';
import type { EntryModel } from './model/use-entry.ts';

interface Props {
  entry: EntryModel;
  preview: VoucherDraft | undefined;
}

export function TAccounts({ entry, preview }: Props): ReactNode {
  const t = useTexts();
  const { draft, situation } = entry;
  const splitAccount = situation.splits
    ? draft.splits.findLast(({ account }) => account)?.account
    : undefined;
  const lines = preview?.lines ?? [];
  const { note, iban, bic, kind, factoringNumber } = situation.partner ?? {};
  const remarks = [
    kind !== 'customer' && iban && `${formatIban(iban)} ${bic ?? ''}`,
    factoringNumber && t('factoring', { number: factoringNumber }),
    note,
  ]
    .filter(Boolean)
    .join(' · ');
  return (
    <Paper withBorder px="sm" py={6}>
      <SimpleGrid cols={2} spacing="xl">
        <TAccount entry={entry} label={t('account')} typed={draft.account} lines={lines} />
        <TAccount
          entry={entry}
          label={t('contraAccount')}
          typed={splitAccount ?? draft.contraAccount}
          lines={lines}
        />
      </SimpleGrid>
      <Text c="dimmed" truncate mih={20} title={remarks}>
        {remarks}
      </Text>
    </Paper>
  );
}

interface AccountProps {
  entry: EntryModel;
  label: string;
  typed: string;
  lines: readonly Line[];
}

function TAccount({ entry: { desk, draft }, label, typed, lines }: AccountProps): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const account = accountNamed(desk, typed);
  const workingDate = useWorkingDate();
  const date = [draft.postingDate, draft.date].find(isCalendarDate) ?? workingDate;
  const month = `${date.slice(0, 7)}-01`;
  const request = { params: { number: account?.number }, query: { date: month } };
  const { data } = useApi(balanceApi.get, request, { enabled: account !== undefined });

  const old = account && data && Money.of(data.balance);
  const own = lines.filter((line) => line.account === account?.number);
  const onSide = (balance: Money | undefined): (Money | undefined)[] =>
    balance?.isNegative() ? [undefined, balance.negated()] : [balance, undefined];
  const posted = SIDES.map((side) => {
    const sided = own.filter((line) => line.side === side);
    return sided.length > 0 ? debitPositive({ side, amount: imbalanceOf(sided) }) : undefined;
  });
  const rows = [
    [t('oldBalance'), onSide(old)],
    [t('thisEntry'), posted],
    [t('newBalance'), onSide(own.length > 0 ? old?.plus(imbalanceOf(own)) : undefined)],
  ] as const;

  const foreign =
    account &&
    data?.foreignBalance &&
    ` (${format.money(data.foreignBalance)} ${account.currency ?? ''})`;
  return (
    <table className={classes.account}>
      <caption>
        {account
          ? `${account.number} ${account.name}${foreign || ''}`
          : typed
            ? `${typed} ${t('unknownAccount')}`
            : label}
      </caption>
      <thead>
        <tr>
          <td />
          <th scope="col">{t('debit')}</th>
          <th scope="col">{t('credit')}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, [debit, credit]]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            <td>{debit && format.money(debit)}</td>
            <td>{credit && format.money(credit)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
