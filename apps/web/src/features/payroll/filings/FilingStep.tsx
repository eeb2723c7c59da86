import { payrollMonthApi, type PayrollMonth } from '@kontor/contracts/payroll';
import { Alert, Anchor, Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAction } from '#ui/api';
import { useCompany } from '#ui/company';
import { RecordLink } from '#ui/feature';
import { Step } from '../month/Step.tsx';
import { OutboxDownload } from './OutboxDownload.tsx';
import { useTexts } from './texts.ts';

export function FilingStep({ overview: { month, filing } }: { overview: PayrollMonth }): ReactNode {
  const t = useTexts();
  const { can, pathTo } = useCompany();
  const writing = useAction(payrollMonthApi.file);
  return (
    <Step number={4} title={t('filing')} state={filing.state}>
      <Text c="dimmed">
        {filing.corrections > 0 && t('corrections', { count: filing.corrections })} {t('untested')}{' '}
        {can('payroll-all:read') && (
          <Anchor component={Link} to={pathTo('outbox')} inherit underline="always">
            {t('toOutbox')}
          </Anchor>
        )}
      </Text>
      {filing.state === 'due' && can('payroll-all:write') && (
        <Button
          mt="auto"
          loading={writing.isPending}
          onClick={() => writing.mutate({ params: { month } })}
        >
          {t(filing.test ? 'fileTest' : 'fileMbgm')}
        </Button>
      )}
      {filing.files.map((file, at) => (
        <OutboxDownload
          key={file.id}
          file={file}
          mt={at === 0 ? 'auto' : 0}
          px={6}
          fz={11}
          h="auto"
          mih={30}
          styles={{ label: { whiteSpace: 'normal', lineHeight: 1.2 } }}
        />
      ))}
    </Step>
  );
}

export function HeldBack({ people }: { people: PayrollMonth['filing']['heldBack'] }): ReactNode {
  const t = useTexts();
  if (people.length === 0) return null;
  return (
    <Alert color="yellow" flex="none" role="status" py={6}>
      {Array.from(
        Map.groupBy(people, ({ detail }) => detail),
        ([detail, own]) => (
          <Text key={detail} inherit lineClamp={2}>
            {t('mbgmHeld', { detail, names: [...new Set(own.map(({ name }) => name))].join(', ') })}
          </Text>
        ),
      )}
      <RecordLink to={{ target: 'payroll-list', key: 'establishments' }}>
        {t('toEstablishments')}
      </RecordLink>
    </Alert>
  );
}
