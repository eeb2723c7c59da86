import { batchApi, type Batch } from '@kontor/contracts/ledger';
import { Button } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { RecordLink } from '#ui/feature';
import { JobProgress, useJob } from '#ui/jobs';
import { ConfirmButton, Facts, Loaded, Page } from '#ui/page';
import { useFormat, useWords } from '#ui/texts';
import { VoucherTable } from '../vouchers/VoucherTable.tsx';
import { useClosing } from './closing.tsx';
import { RedateDialog } from './RedateDialog.tsx';
import { useTexts } from './texts.ts';

export function BatchScreen(): ReactNode {
  const { batchId } = useParams();
  const batch = useApi(batchApi.get, { params: { batchId } });
  return <Loaded query={batch}>{(loaded) => <BatchPage batch={loaded} />}</Loaded>;
}

function BatchPage({ batch }: { batch: Batch }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const navigate = useNavigate();
  const { can, pathTo } = useCompany();
  const [redating, dialog] = useDisclosure();
  const closing = useClosing(batch);
  const discarding = useJob(batchApi.discard, () => void navigate(pathTo('batches')));
  const { id, name, closedAt, owner } = batch;

  const actions = can('ledger:write') && !closedAt && (
    <>
      {!owner && (
        <>
          <ConfirmButton
            variant="subtle"
            color="red"
            question={t('discardQuestion', { name })}
            onConfirm={() => discarding.start({ params: { batchId: id } })}
          >
            {t('discard')}
          </ConfirmButton>
          <Button variant="default" onClick={dialog.open}>
            {t('redate')}
          </Button>
          <Button variant="default" component={Link} to={pathTo(`entry?batch=${id}`)}>
            {t('enter')}
          </Button>
        </>
      )}
      {closing.button}
    </>
  );
  return (
    <Page
      title={name}
      actions={
        <>
          <Button variant="default" component={Link} to={pathTo(`reports/entry-log?batch=${id}`)}>
            {t('log')}
          </Button>
          {actions}
        </>
      }
    >
      <Facts
        facts={[
          [t('state'), closedAt ? t('closed') : t('open')],
          [t('vouchers'), batch.voucherCount],
          [w('total'), format.money(batch.total)],
          [t('createdBy'), batch.createdBy],
          [t('createdAt'), format.moment(batch.createdAt)],
          [t('closedAt'), closedAt && format.moment(closedAt)],
          [t('origin'), owner && <RecordLink to={owner}>{t('toRun')}</RecordLink>],
        ]}
      />
      {closing.progress}
      <JobProgress job={discarding} label={t('discarding')} />
      <VoucherTable batch={batch} empty={t('noVouchers')} />
      {redating && <RedateDialog batch={batch} onClose={dialog.close} />}
    </Page>
  );
}
