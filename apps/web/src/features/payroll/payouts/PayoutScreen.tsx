import { bankApi, type Bank } from '@kontor/contracts/companies';
import {
  DUE_KIND_LABELS,
  payoutApi,
  type Payable,
  type RemittanceRecord,
} from '@kontor/contracts/payroll';
import { shiftMonth, type Month } from '@kontor/domain/calendar';
import { formatIban } from '@kontor/domain/identifiers';
import { Money } from '@kontor/domain/money';
import { nextTargetDay } from '@kontor/domain/payments';
import { Anchor, Button, Group, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAction, useList } from '#ui/api';
import { today, useCompany } from '#ui/company';
import { RecordLink } from '#ui/feature';
import { FileButton } from '#ui/files';
import { Form, useApiForm } from '#ui/form';
import { ChoiceInput, DateInput } from '#ui/inputs';
import { Loaded, Page } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { defineTexts, useFormat, useWords } from '#ui/texts';
import { InvertButton, selectionColumn, useSelection } from '../selection.tsx';
import { nameOfDebt } from './debt-names.ts';

const useTexts = defineTexts('payroll-payouts', {
  title: ['Zahlungen zur Abrechnung {{month}}', 'Payments for {{month}}'],
  hint: [
    'Angeboten wird nur, was noch offen ist, samt den Differenzen aufgerollter Monate.',
    'Only what is unpaid is offered, with the differences of recalculated months.',
  ],
  open: ['Offen', 'Unpaid'],
  paid: ['Gezahlt', 'Paid'],
  kind: ['Art', 'Kind'],
  payee: ['Empfänger', 'Payee'],
  reference: ['Referenz', 'Reference'],
  noIban: ['IBAN ergänzen', 'Add the IBAN'],
  month: ['Für', 'For'],
  way: ['Zahlweg', 'Method'],
  outside: ['Außerhalb von Kontor', 'Outside Kontor'],
  run: ['Finanzamtszahlung', 'Tax payment'],
  file: ['SEPA-Datei', 'SEPA file'],
  transfer: ['{{amount}} überweisen', 'Transfer {{amount}}'],
  mark: ['{{amount}} als gezahlt vermerken', 'Mark {{amount}} as paid'],
  reset: ['Zurücksetzen', 'Reset'],
  nothing: ['Es ist nichts offen.', 'Nothing is unpaid.'],
  back: ['Zum Monat', 'To the month'],
});

export function PayoutScreen(): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { period: month, pathTo } = useCompany();
  const dues = useList(payoutApi.unpaid, { params: { month } });
  const { data: paid = [] } = useList(payoutApi.paid, { params: { month } });
  const { data: banks } = useList(bankApi.list);
  const back = (
    <Button variant="default" component={Link} to={pathTo('payroll')}>
      {t('back')}
    </Button>
  );
  return (
    <Page title={t('title', { month: format.month(month) })} hint={t('hint')} actions={back}>
      <Loaded query={dues}>
        {(payable) => (
          <>
            {banks && (
              <Unpaid
                key={`${month} ${paid.length}`}
                month={month}
                payable={payable}
                banks={banks}
              />
            )}
            {paid.length > 0 && <Paid paid={paid} />}
          </>
        )}
      </Loaded>
    </Page>
  );
}

function Unpaid({
  month,
  payable,
  banks,
}: {
  month: Month;
  payable: Payable[];
  banks: Bank[];
}): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const { can } = useCompany();
  // An advance may have been handed over with an earlier payslip, so it is never proposed.
  const proposed = payable.filter(
    ({ kind, iban, amount }) =>
      (iban ?? banks.length === 0) && kind !== 'advance' && Money.of(amount).isPositive(),
  );
  const selection = useSelection(
    payable.map(({ key }) => key),
    proposed.map(({ key }) => key),
  );
  // Early enough to arrive by the 15th.
  const dueOn = `${shiftMonth(month, 1)}-12`;
  const state = useApiForm({
    endpoint: payoutApi.pay,
    params: { month },
    initialValues: {
      bankId: banks[0]?.id ?? '',
      date: nextTargetDay(dueOn < today() ? today() : dueOn),
    },
    toBody: (values) => ({ ...values, keys: selection.chosen }),
  });
  const total = Money.sum(
    payable
      .filter(({ key }) => selection.chosen.includes(key))
      .map(({ amount }) => Money.of(amount)),
  );
  const columns: Column<Payable>[] = [
    selectionColumn(selection, ({ key, payee }) => [key, payee]),
    { label: t('kind'), width: 18, value: ({ kind }) => format.word(DUE_KIND_LABELS[kind]) },
    { label: t('payee'), value: ({ payee }) => payee },
    {
      label: 'IBAN',
      value: ({ iban }) => iban && formatIban(iban),
      render: ({ iban, link }, text) =>
        iban ? text : <RecordLink to={link}>{t('noIban')}</RecordLink>,
    },
    { label: t('reference'), width: 32, value: ({ reference }) => reference },
    { label: w('amount'), type: 'money', value: ({ amount }) => amount },
  ];
  return (
    <>
      <DataTable
        label={t('open')}
        columns={columns}
        rows={payable}
        maxHeight={240}
        empty={t('nothing')}
      />
      {payable.length > 0 && (
        <Form
          state={state}
          readOnly={!can('payroll-all:write')}
          actions={<InvertButton selection={selection} />}
          submitLabel={t(state.form.values.bankId ? 'transfer' : 'mark', {
            amount: format.money(total),
          })}
        >
          <Group gap="xs">
            <ChoiceInput
              label={t('way')}
              choices={{
                ...Object.fromEntries(banks.map(({ id, name }) => [id, name])),
                '': t('outside'),
              }}
              {...state.form.getInputProps('bankId')}
            />
            <DateInput w={130} label={w('date')} {...state.form.getInputProps('date')} />
          </Group>
        </Form>
      )}
    </>
  );
}

function Paid({ paid }: { paid: RemittanceRecord[] }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const { can } = useCompany();
  const reset = useAction(payoutApi.undo);
  const columns: Column<RemittanceRecord>[] = [
    { label: w('date'), type: 'date', value: ({ paidOn }) => paidOn },
    {
      label: t('kind'),
      value: ({ kind, purpose }) =>
        format.word(purpose ? nameOfDebt(purpose) : DUE_KIND_LABELS[kind]),
    },
    { label: t('payee'), value: ({ payee }) => payee },
    { label: t('month'), type: 'month', value: ({ month }) => month },
    { label: w('amount'), type: 'money', value: ({ amount }) => amount },
    {
      label: t('way'),
      render: ({ fileId, runId }) =>
        fileId ? (
          <FileButton fileId={fileId} size="compact-xs">
            {t('file')}
          </FileButton>
        ) : (
          <RecordLink to={runId ? { target: 'payment-run', key: runId } : null}>
            {t(runId ? 'run' : 'outside')}
          </RecordLink>
        ),
    },
    {
      label: '',
      width: 13,
      render: ({ id, runId }) =>
        !runId &&
        can('payroll-all:write') && (
          <Anchor
            component="button"
            inherit
            onClick={() => reset.mutate({ params: { liabilityPaymentId: id } })}
          >
            {t('reset')}
          </Anchor>
        ),
    },
  ];
  return (
    <>
      <Title order={2}>{t('paid')}</Title>
      <DataTable label={t('paid')} columns={columns} rows={paid} />
    </>
  );
}
