import {
  SCHEME_LABELS,
  SEQUENCE_LABELS,
  type Payment,
  type PaymentRun,
} from '@kontor/contracts/payments';
import { formatIban } from '@kontor/domain/identifiers';
import { ActionIcon, Box, Text } from '@mantine/core';
import { IconArrowBackUp, IconArrowForwardUp, IconPencil } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { useCompany } from '#ui/company';
import { RecordLink } from '#ui/feature';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { useReturnText } from '../accounts/DebitTable.tsx';
import { ReinstateDialog, ReturnDialog, RewordDialog } from './PaymentDialogs.tsx';
import { useTexts } from './texts.ts';

/** A payment, or one of its items. */
interface Row {
  readonly payment: Payment;
  readonly item?: Payment['items'][number];
}

const ACTIONS = {
  reword: { Icon: IconPencil, Dialog: RewordDialog },
  return: { Icon: IconArrowBackUp, Dialog: ReturnDialog },
  reinstate: { Icon: IconArrowForwardUp, Dialog: ReinstateDialog },
};

export function PaymentTable({ run }: { run: PaymentRun }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const returnText = useReturnText();
  const { can } = useCompany();
  const [open, setOpen] = useState<Payment>();
  const waits = run.state === 'waiting';
  const isChangeable = can('payments:write') && (waits ? !run.isTax : run.state === 'released');
  const actionOn = ({ returnedOn }: Payment): keyof typeof ACTIONS =>
    waits ? 'reword' : returnedOn ? 'reinstate' : 'return';
  const Dialog = open && ACTIONS[actionOn(open)].Dialog;

  function mandateOf({ mandate }: Payment): string | null {
    if (!mandate) return null;
    const { mandateId, scheme, sequence, validUntil, amended } = mandate;
    const parts = [
      t('mandate', { mandateId }),
      format.word(SCHEME_LABELS[scheme]),
      format.word(SEQUENCE_LABELS[sequence]),
      validUntil && t('validUntil', { date: format.date(validUntil) }),
      amended && t('amended'),
    ];
    return parts.filter(Boolean).join(' · ');
  }

  const columns: Column<Row>[] = [
    {
      label: t('holderOrItem'),
      width: 32,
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
      width: 29,
      value: ({ payment, item }) => (item ? null : formatIban(payment.iban)),
    },
    {
      label: t('remittanceText'),
      width: 54,
      value({ payment, item }) {
        if (item) return item === payment.items[0] ? mandateOf(payment) : null;
        return returnText(payment) ?? payment.reference ?? payment.remittanceText;
      },
      render: ({ item }, text) => (
        <Text span inherit c={item && 'dimmed'}>
          {text}
        </Text>
      ),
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
      width: 12,
      value: ({ payment, item }) => (item ?? payment).amount,
      total: run.total,
    },
    {
      label: '',
      width: 4,
      render({ payment, item }) {
        if (item || !isChangeable) return null;
        const label = t(actionOn(payment), { name: payment.name });
        const { Icon } = ACTIONS[actionOn(payment)];
        return (
          <ActionIcon
            variant="subtle"
            size="sm"
            mt={3}
            aria-label={label}
            title={label}
            onClick={() => setOpen(payment)}
          >
            <Icon size={14} />
          </ActionIcon>
        );
      },
    },
  ];
  const rows = run.payments.flatMap((payment): Row[] => [
    { payment },
    ...payment.items.map((item) => ({ payment, item })),
  ]);
  return (
    <>
      <DataTable
        label={t('payments')}
        columns={columns}
        rows={rows}
        styleOf={({ item }) => (item ? undefined : 'subtotal')}
      />
      {open && Dialog && <Dialog run={run} payment={open} onClose={() => setOpen(undefined)} />}
    </>
  );
}
