import { invoiceApi, type InvoiceDetail } from '@kontor/contracts/exchange';
import { Alert, Button, Flex, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate, useParams } from 'react-router';
import { useAction, useApi, useDownload } from '#ui/api';
import { useCompany } from '#ui/company';
import { RecordLink } from '#ui/feature';
import { ConfirmButton, Loaded, Page } from '#ui/page';
import { useWords } from '#ui/texts';
import { BookingForm } from './BookingForm.tsx';
import { InvoiceView } from './InvoiceView.tsx';
import { useTexts } from './texts.ts';

export function InvoiceScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const navigate = useNavigate();
  const { can, pathTo } = useCompany();
  const params = { invoiceId: useParams().invoiceId };
  const query = useApi(invoiceApi.get, { params });
  const download = useDownload(invoiceApi.content);
  const removal = useAction(invoiceApi.remove, () => void navigate(pathTo('e-invoices')));
  const invoice = query.data;

  const actions = invoice && (
    <>
      <Button variant="default" onClick={() => download.mutate({ params })}>
        {t('original')}
      </Button>
      {!invoice.voucherId && can('ledger:write') && (
        <ConfirmButton
          variant="subtle"
          color="red"
          question={t('deleteQuestion')}
          onConfirm={() => removal.mutate({ params })}
        >
          {w('delete')}
        </ConfirmButton>
      )}
    </>
  );
  const title = invoice ? `${t(invoice.kind)} ${invoice.number}` : t('title');
  return (
    <Page title={title} hint={invoice?.seller} actions={actions}>
      <Loaded query={query}>
        {(loaded) => (
          <Flex gap="lg" mih={0} flex={1}>
            <InvoiceView invoice={loaded} />
            <Booking invoice={loaded} />
          </Flex>
        )}
      </Loaded>
    </Page>
  );
}

function Booking({ invoice }: { invoice: InvoiceDetail }): ReactNode {
  const t = useTexts();
  const { can } = useCompany();
  const { voucherId, warnings } = invoice;
  return (
    <Stack gap="sm" w={490} flex="none" px={2} style={{ overflowY: 'auto' }}>
      {warnings.map(({ detail }) => (
        <Alert key={detail} color="yellow" flex="none" py="xs">
          {detail}
        </Alert>
      ))}
      {voucherId && (
        <Text>
          {t('isBooked')}{' '}
          <RecordLink to={{ target: 'voucher', key: voucherId }}>{t('showVoucher')}</RecordLink>
        </Text>
      )}
      {!voucherId && can('ledger:write') && (
        <>
          <Title order={2}>{t('proposal')}</Title>
          <BookingForm key={invoice.id} invoice={invoice} />
        </>
      )}
    </Stack>
  );
}
