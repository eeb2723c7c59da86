import { customerLetterApi, dunningApi, type DunningRun } from '@kontor/contracts/ledger/dunning';
import { Anchor, Button } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useAction, useApi, useDownload } from '#ui/api';
import { useCompany } from '#ui/company';
import { RecordLink } from '#ui/feature';
import { ConfirmButton, Facts, Loaded, Page } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { useTexts } from '../texts.ts';

export function RunScreen(): ReactNode {
  const { runId = '' } = useParams();
  const run = useApi(dunningApi.get, { params: { runId } });
  return <Loaded query={run}>{(loaded) => <RunPage run={loaded} />}</Loaded>;
}

function RunPage({ run }: { run: DunningRun }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const { can } = useCompany();
  const cancel = useAction(dunningApi.cancel);
  const download = useDownload(dunningApi.letters);
  const request = { params: { runId: run.id } };
  const actions = !run.cancelledAt && (
    <>
      {run.canBeCancelled && can('payments:write') && (
        <ConfirmButton
          variant="subtle"
          color="red"
          question={t('cancelQuestion')}
          onConfirm={() => cancel.mutate(request)}
        >
          {t('cancel')}
        </ConfirmButton>
      )}
      <Button
        leftSection={<IconDownload size={14} />}
        loading={download.isPending}
        onClick={() => download.mutate(request)}
      >
        {t('allLetters')}
      </Button>
    </>
  );
  return (
    <Page title={t('run', { number: run.number })} actions={actions}>
      <Facts
        facts={[
          [t('date'), format.date(run.date)],
          [t('letters'), run.letterCount],
          [w('total'), format.money(run.total)],
          [t('created'), format.moment(run.createdAt)],
          [t('cancelled'), run.cancelledAt && format.moment(run.cancelledAt)],
        ]}
      />
      <LetterTable letters={run.letters} />
    </Page>
  );
}

function LetterTable({ letters }: Pick<DunningRun, 'letters'>): ReactNode {
  const t = useTexts();
  const download = useDownload(customerLetterApi.content);
  const columns: Column<DunningRun['letters'][number]>[] = [
    {
      label: t('customer'),
      value: ({ name }) => name,
      render: ({ account }, text) => (
        <RecordLink to={{ target: 'report', key: 'open-items', parameters: { account } }}>
          {text}
        </RecordLink>
      ),
    },
    { label: t('level'), type: 'integer', value: ({ level }) => level },
    { label: t('open'), type: 'money', value: ({ open }) => open },
    { label: t('interest'), type: 'money', width: 9, value: ({ interest }) => interest },
    { label: t('fee'), type: 'money', width: 9, value: ({ fee }) => fee },
    { label: t('toPay'), type: 'money', value: ({ total }) => total },
    { label: '', width: 5, value: ({ currency }) => currency },
    {
      label: t('letter'),
      width: 7,
      render: ({ id, name }) => (
        <Anchor
          component="button"
          inherit
          aria-label={t('letterTo', { name })}
          onClick={() => download.mutate({ params: { letterId: id } })}
        >
          PDF
        </Anchor>
      ),
    },
  ];
  return <DataTable label={t('letters')} columns={columns} rows={letters} sortable />;
}
