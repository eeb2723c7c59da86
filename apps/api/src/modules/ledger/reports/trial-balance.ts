import { ACCOUNT_TYPE_LABELS } from '@kontor/contracts/companies';
import { ACCOUNT_TYPES } from '@kontor/domain/ledger';
import { wording } from '@kontor/domain/wording';
import { MONTH_RANGE } from '#modules/companies';
import type { Context } from '#platform/context';
import { defineReport, parameter, reportLink, type Column } from '#platform/reports';
import { accountSums, type AccountSum } from '../balances/account-sums.ts';
import { LABELS, sheetLink, stagedNote, WITH_YEAR_END, type Range } from './vocabulary.ts';

type Row = Range &
  Omit<AccountSum, 'hasPartners' | 'type'> & { group: string; controlAccount?: string };

const link: Column<Row>['link'] = (row) => sheetLink(row.account, row);

const COLUMNS = {
  account: { label: LABELS.account, type: 'text', width: 8, link },
  name: { label: LABELS.name, type: 'text', width: 44 },
  opening: { label: LABELS.opening, type: 'money', total: true },
  debit: { label: LABELS.debit, type: 'money', total: true, link },
  credit: { label: LABELS.credit, type: 'money', total: true, link },
  closing: { label: LABELS.balance, type: 'money', total: true, link },
} as const;

export const trialBalance = defineReport({
  key: 'trial-balance',
  title: wording('Saldenliste', 'Trial balance'),
  description: wording(
    'Anfangssaldo, Umsätze und Saldo jedes Sachkontos',
    'Opening balance, turnover and balance of each ledger account',
  ),
  section: 'ledger',
  right: 'ledger:read',
  parameters: {
    ...MONTH_RANGE,
    yearEnd: WITH_YEAR_END,
    byType: parameter.flag(wording('Nach Kontoart', 'By account type')),
  },
  rows: ledgerRows,
  group: ({ group }) => group,
  columns: {
    ...COLUMNS,
    name: {
      ...COLUMNS.name,
      link: ({ controlAccount, from, to }) =>
        controlAccount ? reportLink('partner-balances', { controlAccount, from, to }) : undefined,
    },
  },
  notes: stagedNote,
});

export const partnerBalances = defineReport({
  key: 'partner-balances',
  title: wording('Saldenliste der Personenkonten', 'Partner balances'),
  description: wording(
    'Die Kunden und Lieferanten hinter den Sammelkonten',
    'The customers and suppliers behind the control accounts',
  ),
  section: 'ledger',
  right: 'ledger:read',
  parameters: {
    ...MONTH_RANGE,
    controlAccount: parameter.account(wording('Sammelkonto', 'Control account')),
  },
  rows: partnerRows,
  columns: COLUMNS,
  notes: stagedNote,
});

async function ledgerRows(
  context: Context,
  { byType, ...range }: Range & { byType: boolean },
): Promise<Row[]> {
  const sums = await accountSums(context, range);
  if (byType) sums.sort((a, b) => ACCOUNT_TYPES.indexOf(a.type) - ACCOUNT_TYPES.indexOf(b.type));
  return sums.map((sum) => ({
    ...sum,
    ...range,
    group: byType ? ACCOUNT_TYPE_LABELS[sum.type][context.language] : '',
    controlAccount: sum.hasPartners ? sum.account : undefined,
  }));
}

async function partnerRows(
  context: Context,
  { from, to, controlAccount }: Range & { controlAccount: string | undefined },
): Promise<Row[]> {
  const sums = await accountSums(context, { from, to, partners: true, controlAccount });
  return sums.map((sum) => ({ ...sum, from, to, group: '' }));
}
