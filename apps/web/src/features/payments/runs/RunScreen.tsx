import { paymentRunApi, type Payment, type PaymentRun } from '@kontor/contracts/payments';
import { formatIban } from '@kontor/domain/identifiers';
import { Alert, Box } from '@mantine/core';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { RecordLink } from '#ui/feature';
import { FileButton } from '#ui/files';
import { ExportMenu, Facts, Loaded, Page } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { CancelButton } from './CancelButton.tsx';
import { useTexts } from './texts.ts';

/** A payment, or one of its items. */
interface Row {
  readonly payment: Payment;
  readonly item?: Payment['items'][number];
}

export function RunScreen(): ReactNode {
  const { runId = '' } = useParams();
  const run = useApi(paymentRunApi.get, { params: { runId } });
  return <Loaded query={run}>{(loaded) => <RunPage run={loaded} />}</Loaded>;
}

function RunPage({ run }: { run: PaymentRun }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const { can } = useCompany();
  const { number, fileId, cancelledAt } = run;
  const actions = (
    <>
      {!cancelledAt && can('payments:write') && <CancelButton run={run} />}
      <ExportMenu report="payment-list" parameters={{ run: String(number) }} />
      {!cancelledAt && fileId && (
        <FileButton fileId={fileId} variant="filled">
          {t('file')}
        </FileButton>
      )}
    </>
  );
  return (
    <Page
      title={t('run', { number })}
      hint={t(cancelledAt ? 'cancelledHint' : 'hint')}
      actions={actions}
    >
      <Facts
        facts={[
          [t('executionDate'), format.date(run.executionDate)],
          [t('bank'), run.bankName],
          [t('payments'), run.paymentCount],
          [w('total'), format.money(run.total)],
          [t('created'), format.moment(run.createdAt)],
          [t('cancelled'), cancelledAt && format.moment(cancelledAt)],
        ]}
      />
      {!cancelledAt && <Advices run={run} />}
      <PaymentTable run={run} />
    </Page>
  );
}

function Advices({ run }: { run: PaymentRun }): ReactNode {
  const t = useTexts();
  const payments = run.payments.filter(({ needsAdvice }) => needsAdvice);
  if (payments.length === 0) return null;
  return (
    <Alert flex="none">
      {t('adviceHint')}
      {payments.map(({ account, name }) => {
        const parameters = { run: String(run.number), account };
        return (
          <div key={account}>
            <RecordLink to={{ target: 'report', key: 'payment-list', parameters }}>
              {name}
            </RecordLink>
          </div>
        );
      })}
    </Alert>
  );
}

function PaymentTable({ run }: { run: PaymentRun }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const columns: Column<Row>[] = [
    {
      label: t('payeeOrItem'),
      width: 36,
      value: ({ payment, item }) =>
        item ? `${item.number} · ${format.date(item.date)}` : payment.name,
      render({ payment, item }, text) {
        const key = (item ?? payment).voucherId;
        return (
          <Box component="span" ml={item ? 'lg' : 0}>
            <RecordLink to={key ? { target: 'voucher', key } : null}>{text}</RecordLink>
          </Box>
        );
      },
    },
    {
      label: t('iban'),
      width: 28,
      value: ({ payment, item }) => (item ? null : formatIban(payment.iban)),
    },
    {
      label: t('remittanceText'),
      width: 46,
      value: ({ payment, item }) => (item ? null : payment.remittanceText),
    },
    {
      label: t('discount'),
      type: 'money',
      width: 9,
      value: ({ item }) => (item?.discount === '0.00' ? null : item?.discount),
      total: run.discount,
    },
    {
      label: w('amount'),
      type: 'money',
      value: ({ payment, item }) => (item ?? payment).amount,
      total: run.total,
    },
  ];
  const rows = run.payments.flatMap((payment): Row[] => [
    { payment },
    ...payment.items.map((item) => ({ payment, item })),
  ]);
  return (
    <DataTable
      label={t('payments')}
      columns={columns}
      rows={rows}
      styleOf={({ item }) => (item ? undefined : 'subtotal')}
    />
  );
}
