import { statementApi, type BankBalance } from '@kontor/contracts/banking';
import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { RecordLink } from '#ui/feature';
import { ChoiceInput } from '#ui/inputs';
import { Facts } from '#ui/page';
import { useFormat } from '#ui/texts';
import { useTexts } from './texts.ts';

interface Banks {
  readonly all: readonly BankBalance[] | undefined;
  readonly chosen: BankBalance | undefined;
}

/** The chosen bank is in the address. */
export function useBanks(): Banks {
  const { data: all } = useList(statementApi.balances);
  const [search] = useSearchParams();
  return { all, chosen: all?.find(({ bankId }) => bankId === search.get('bank')) ?? all?.[0] };
}

/** With the bank's balance beside the ledger's. */
export function BankChoice({ all, chosen }: Banks): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const [, setSearch] = useSearchParams();
  if (!all) return null;
  if (!chosen)
    return <RecordLink to={{ target: 'screen', key: 'banks' }}>{t('noBank')}</RecordLink>;

  const { date, account, statementBalance, ledgerBalance, openAmount, difference } = chosen;
  const sheet = { target: 'report', key: 'account-sheet', parameters: { account } };
  const money = (amount: string | null): string => (amount === null ? '' : format.money(amount));
  return (
    <Group gap="xl" align="flex-end">
      <ChoiceInput
        label={t('bank')}
        w={200}
        choices={Object.fromEntries(
          all.map(({ bankId, name, openCount }) => [
            bankId,
            openCount > 0 ? `${name} (${openCount})` : name,
          ]),
        )}
        value={chosen.bankId}
        onChange={({ currentTarget }) =>
          setSearch({ bank: currentTarget.value }, { replace: true })
        }
      />
      {date && (
        <Facts
          facts={[
            [t('statementBalance', { date: format.date(date) }), money(statementBalance)],
            [
              t('ledgerBalance', { account }),
              <RecordLink key="sheet" to={sheet}>
                {money(ledgerBalance)}
              </RecordLink>,
            ],
            [t('openAmount'), money(openAmount)],
            [
              t('difference'),
              <Text key="difference" span inherit c={difference === '0.00' ? undefined : 'red'}>
                {money(difference)}
              </Text>,
            ],
          ]}
        />
      )}
    </Group>
  );
}

export function ImportButton(): ReactNode {
  const t = useTexts();
  const { can, pathTo } = useCompany();
  if (!can('payments:write')) return null;
  return (
    <Button variant="default" component={Link} to={pathTo('imports?format=bank-table')}>
      {t('importStatement')}
    </Button>
  );
}
