import { paymentRunApi, SCHEME_LABELS, type PaymentRun } from '@kontor/contracts/payments';
import { Alert, Anchor, Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useAction, useApi, useDownload } from '#ui/api';
import { useCompany } from '#ui/company';
import { FileButton } from '#ui/files';
import { ConfirmButton, ExportMenu, Facts, Loaded, Page } from '#ui/page';
import { useFormat, useWords } from '#ui/texts';
import { ChangedIbans } from '../accounts/ChangedIbans.tsx';
import { CancelButton } from './CancelButton.tsx';
import { PaymentTable } from './PaymentTable.tsx';
import { useKindOf, useTexts } from './texts.ts';

export function RunScreen(): ReactNode {
  const { runId = '' } = useParams();
  const run = useApi(paymentRunApi.get, { params: { runId } });
  return <Loaded query={run}>{(loaded) => <RunPage run={loaded} />}</Loaded>;
}

function RunPage({ run }: { run: PaymentRun }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const kindOf = useKindOf();
  const { number, state, releasedAt, cancelledAt } = run;
  const signed = (at: string, ...names: (string | null)[]): string =>
    [format.moment(at), ...names].filter(Boolean).join(', ');
  return (
    <Page title={t(`${run.direction}Run`, { number })} actions={<Actions run={run} />}>
      <Text c="dimmed">{t(run.needsOtherApprover ? 'otherApproverHint' : `${state}Hint`)}</Text>
      <Facts
        facts={[
          [t('kind'), kindOf(run)],
          [t('executionDate'), format.date(run.executionDate)],
          [t('bank'), run.bankName],
          [t('payments'), run.paymentCount],
          [w('total'), format.money(run.total)],
          [t('created'), signed(run.createdAt, ...run.preparedBy)],
          [t('releasedAt'), releasedAt && signed(releasedAt, run.releasedBy)],
          [t('cancelled'), cancelledAt && signed(cancelledAt)],
        ]}
      />
      {run.notices.length > 0 && <Text>{run.notices.join(' ')}</Text>}
      {state !== 'cancelled' && <ChangedIbans payments={run.payments} />}
      {state !== 'cancelled' && run.direction === 'transfer' && <Advices run={run} />}
      <PaymentTable run={run} />
    </Page>
  );
}

function Actions({ run }: { run: PaymentRun }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { can } = useCompany();
  const letters = useDownload(paymentRunApi.letters);
  const release = useAction(paymentRunApi.release);
  const { state, files, version } = run;
  const params = { runId: run.id };
  const journal = <ExportMenu report="payment-journal" parameters={{ run: String(run.number) }} />;
  if (state === 'cancelled') return journal;
  return (
    <>
      {can('payments:write') && <CancelButton run={run} />}
      {!run.isTax && (
        <Button
          variant="default"
          loading={letters.isPending}
          onClick={() => letters.mutate({ params })}
        >
          {t(`${run.direction}Letters`)}
        </Button>
      )}
      {journal}
      {files.map(({ id, scheme }) => (
        <FileButton key={id} fileId={id} variant="filled">
          {scheme && files.length > 1
            ? t('fileOf', { scheme: format.word(SCHEME_LABELS[scheme]) })
            : t('file')}
        </FileButton>
      ))}
      {state === 'waiting' && can('payments:write') && (
        <ConfirmButton
          disabled={run.needsOtherApprover}
          loading={release.isPending}
          question={t('releaseQuestion', { total: format.money(run.total) })}
          onConfirm={() => release.mutate({ params, body: { version } })}
        >
          {t('release')}
        </ConfirmButton>
      )}
    </>
  );
}

function Advices({ run }: { run: PaymentRun }): ReactNode {
  const t = useTexts();
  const letter = useDownload(paymentRunApi.letters);
  const payments = run.payments.filter(({ needsAdvice }) => needsAdvice);
  if (payments.length === 0) return null;
  return (
    <Alert flex="none" py="xs" mah={120} style={{ overflowY: 'auto' }}>
      {t('adviceHint')}
      {payments.map(({ id: paymentId, name }) => (
        <Anchor
          key={paymentId}
          component="button"
          display="block"
          inherit
          onClick={() => letter.mutate({ params: { runId: run.id }, query: { paymentId } })}
        >
          {name}
        </Anchor>
      ))}
    </Alert>
  );
}
