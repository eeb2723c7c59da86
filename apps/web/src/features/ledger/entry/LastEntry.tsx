import { voucherApi } from '@kontor/contracts/ledger';
import { Alert, Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { RecordLink } from '#ui/feature';
import { useFormat } from '#ui/texts';
import { useTexts } from './texts.ts';
import type { EntryModel } from './model/use-entry.ts';

export function LastEntry({ entry }: { entry: EntryModel }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { user } = useCompany();
  const last = useApi(voucherApi.list, { query: { createdById: user.id, limit: 1 } }).data
    ?.items[0];
  const { queue, refused, warnings, session } = entry;

  return (
    <>
      <Group component="section" aria-label={t('lastEntry')} gap="md" wrap="nowrap">
        <Text c="dimmed" flex="none">
          {last ? t('lastEntry') : t('noLastEntry')}
        </Text>
        {last && (
          <Text truncate>
            <RecordLink
              to={{ target: 'voucher', key: last.id }}
            >{`${last.type} ${last.number}`}</RecordLink>
            {[
              '',
              format.date(last.date),
              `${last.account} / ${last.contraAccount ?? t('split')}`,
              [format.money(last.amount), last.taxCode].filter(Boolean).join(' '),
              ...(last.text ? [last.text] : []),
            ].join(' · ')}
          </Text>
        )}
        <Text role="status" c="dimmed" ml="auto" flex="none">
          {queue.length > 0 && t('saving', { count: queue.length })}
        </Text>
      </Group>
      {warnings.length > 0 && (
        <Alert color="yellow" flex="none" py={4}>
          {warnings.slice(-3).join(' ')}
        </Alert>
      )}
      {refused.map((voucher) => (
        <Alert key={voucher.key} color="red" flex="none" py={4}>
          <Group gap="xs" wrap="nowrap">
            <Text flex={1}>
              {t('refused', {
                number: voucher.draft.number,
                reason: voucher.faults[0]?.detail ?? '',
              })}
            </Text>
            <Button size="compact-xs" onClick={() => session.mend(voucher)}>
              {t('mend')}
            </Button>
            <Button size="compact-xs" variant="default" onClick={() => session.drop(voucher)}>
              {t('drop')}
            </Button>
          </Group>
        </Alert>
      ))}
    </>
  );
}
