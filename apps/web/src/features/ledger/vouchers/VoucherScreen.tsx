import { voucherApi, type VoucherDetail } from '@kontor/contracts/ledger';
import { Box, Button, FileButton, Group, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { RecordLink } from '#ui/feature';
import { Facts, Loaded, Page } from '#ui/page';
import { DataTable } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { RECEIPT_TYPES, useReceiptDrop } from '../receipts/use-receipt-drop.ts';
import { VoucherReceipts } from '../receipts/VoucherReceipts.tsx';
import { AssetOffers } from './AssetOffers.tsx';
import { LineTable } from './LineTable.tsx';
import { useTexts } from './texts.ts';
import { VoucherActions } from './VoucherActions.tsx';

type Props = { voucher: VoucherDetail };

export function VoucherScreen(): ReactNode {
  const { voucherId } = useParams();
  const voucher = useApi(voucherApi.get, { params: { voucherId } });
  return (
    <Loaded query={voucher}>{(loaded) => <VoucherPage key={loaded.id} voucher={loaded} />}</Loaded>
  );
}

function VoucherPage({ voucher }: Props): ReactNode {
  const t = useTexts();
  const mayWrite = useCompany().can('ledger:write');
  const drop = useReceiptDrop(voucher.id);
  const actions = mayWrite && (
    <>
      <AssetOffers voucher={voucher} />
      <FileButton
        multiple
        accept={RECEIPT_TYPES}
        onChange={drop.upload}
        inputProps={{ 'aria-label': t('attach') }}
      >
        {(button) => (
          <Button variant="default" {...button}>
            {t('attach')}
          </Button>
        )}
      </FileButton>
      <VoucherActions voucher={voucher} />
    </>
  );
  return (
    <Box h="100%" {...(mayWrite && drop.target)}>
      <Page
        title={`${t('voucher')} ${voucher.type} ${voucher.number}`}
        hint={voucher.text && <span style={{ whiteSpace: 'pre-line' }}>{voucher.text}</span>}
        actions={actions}
      >
        <Group flex={1} mih={0} align="stretch" wrap="nowrap" gap="sm">
          <Stack flex={1} miw={0} gap="sm">
            <VoucherFacts voucher={voucher} />
            <LineTable voucher={voucher} />
            {voucher.clearings.length > 0 && <Clearings voucher={voucher} />}
            {voucher.hash && (
              <Text c="dimmed" truncate>
                {t('hash', { hash: voucher.hash })}
              </Text>
            )}
          </Stack>
          <VoucherReceipts voucher={voucher} />
        </Group>
      </Page>
    </Box>
  );
}

function VoucherFacts({ voucher }: Props): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const { journalNumber, foreign, terms, owner, reversedById, reversesId } = voucher;
  const linkTo = (target: string, key: string | null, text: string): ReactNode =>
    key && <RecordLink to={{ target, key }}>{text}</RecordLink>;
  const standingOf = ({ openAmount, dueDate }: NonNullable<typeof terms>): string =>
    openAmount === '0.00'
      ? t('cleared')
      : t('stillOpen', { amount: format.money(openAmount), date: format.date(dueDate) });

  return (
    <Facts
      facts={[
        [w('amount'), format.money(voucher.amount)],
        [
          t('foreign'),
          foreign &&
            t('foreignAt', {
              ...foreign,
              amount: format.money(foreign.amount),
              rate: format.number(foreign.rate),
            }),
        ],
        [t('reference'), voucher.reference],
        [t('vatIds'), [voucher.ownVatId, voucher.partnerVatId].filter(Boolean).join(', ')],
        [t('date'), format.date(voucher.date)],
        [t('postingDate'), format.date(voucher.postingDate)],
        [t('period'), voucher.yearEnd && t('closingEntry')],
        [t('state'), journalNumber ? t('closedAs', { number: journalNumber }) : t('staged')],
        [t('entered'), `${format.moment(voucher.createdAt)}, ${voucher.createdBy}`],
        [t('batch'), linkTo('batch', voucher.batchId, t('toBatch'))],
        [t('item'), terms && linkTo('clearing', voucher.account, standingOf(terms))],
        [t('origin'), owner && linkTo(owner.target, owner.key, t('toRun'))],
        [
          t('reversal'),
          linkTo('voucher', reversedById, t('toReversal')) ??
            linkTo('voucher', reversesId, t('toOriginal')),
        ],
      ]}
    />
  );
}

function Clearings({ voucher }: Props): ReactNode {
  const t = useTexts();
  const w = useWords();
  return (
    <>
      <Title order={2}>{t('clearings')}</Title>
      <DataTable
        label={t('clearings')}
        rows={voucher.clearings}
        columns={[
          {
            label: t('voucher'),
            render: ({ voucherId, number }) => (
              <RecordLink to={{ target: 'voucher', key: voucherId }}>{number}</RecordLink>
            ),
          },
          { label: w('date'), type: 'date', value: ({ date }) => date },
          { label: w('amount'), type: 'money', value: ({ amount }) => amount },
          { label: t('discount'), type: 'money', value: ({ discount }) => discount },
        ]}
      />
    </>
  );
}
