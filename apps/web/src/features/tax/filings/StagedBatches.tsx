import { batchApi } from '@kontor/contracts/ledger';
import type { Finding } from '@kontor/contracts/tax';
import type { Month } from '@kontor/domain/calendar';
import { Group } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { RecordLink } from '#ui/feature';
import { useJob } from '#ui/jobs';
import { ConfirmButton } from '#ui/page';
import { useFormat } from '#ui/texts';
import { useFilingTexts } from './texts.ts';

export function isStagedBatch({ code }: Finding): boolean {
  return code === 'tax-period-has-staged-vouchers';
}

/** The batches that stand in the way of filing, and one button that closes them. */
export function StagedBatches({ findings, to }: { findings: Finding[]; to: Month }): ReactNode {
  const t = useFilingTexts();
  const month = useFormat().month(to);
  const { data: open = [] } = useList(batchApi.list, { query: { state: 'open' } });
  const closing = useJob(batchApi.closeAll);
  const batches = open.filter(({ id }) => findings.some(({ link }) => link?.key === id));
  return (
    <Group wrap="nowrap" align="flex-start" justify="space-between">
      <div>
        {t('staged', { count: findings.length })}{' '}
        {batches.map(({ id, name }, at) => (
          <Fragment key={id}>
            {at > 0 && ' · '}
            <RecordLink to={{ target: 'batch', key: id }}>{name}</RecordLink>
          </Fragment>
        ))}
      </div>
      {useCompany().can('ledger-all:write') && (
        <ConfirmButton
          variant="default"
          flex="none"
          loading={closing.running}
          question={t('closeQuestion', { month })}
          onConfirm={() => closing.start({ body: { to } })}
        >
          {t('close', { month })}
        </ConfirmButton>
      )}
    </Group>
  );
}
