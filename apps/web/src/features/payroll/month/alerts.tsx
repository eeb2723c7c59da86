import {
  recalculationApi,
  type MonthRow,
  type PayrollMonth,
  type PersonWithAmount,
  type SettleRun,
} from '@kontor/contracts/payroll';
import { Money } from '@kontor/domain/money';
import { Alert, Anchor, Box, Button, Text } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import { useDownload } from '#ui/api';
import { RecordLink } from '#ui/feature';
import { MoreFields } from '#ui/form';
import { useFormat } from '#ui/texts';
import { useTexts } from './texts.ts';

interface SkippedProps {
  skipped: SettleRun['skipped'];
  /** Settles these employments again together with their later months. */
  onInsist?: (employmentIds: string[]) => void;
}

export function Skipped({ skipped, onInsist }: SkippedProps): ReactNode {
  const t = useTexts();
  if (skipped.length === 0) return null;
  const held = skipped.filter(({ code }) => code === 'later-months-settled');
  return (
    <Alert color="yellow" flex="none" title={t('skipped')}>
      {Array.from(
        Map.groupBy(skipped, ({ detail }) => detail),
        ([detail, people]) => (
          <div key={detail}>
            {people.map(({ employmentId, name, link }, at) => (
              <Fragment key={employmentId}>
                {at > 0 && ', '}
                <RecordLink to={link}>{name}</RecordLink>
              </Fragment>
            ))}
            : {detail}
          </div>
        ),
      )}
      {onInsist && held.length > 0 && (
        <Button
          variant="default"
          mt="xs"
          onClick={() => onInsist(held.map(({ employmentId }) => employmentId))}
        >
          {t('withLaterMonths')}
        </Button>
      )}
    </Alert>
  );
}

export function LeftOver({
  title,
  people,
}: {
  title: string;
  people: PersonWithAmount[];
}): ReactNode {
  const format = useFormat();
  if (people.length === 0) return null;
  return (
    <Alert color="yellow" flex="none" role="status" py={6}>
      {title}:{' '}
      {people.map(({ employeeId, name, amount }, at) => (
        <Fragment key={employeeId}>
          {at > 0 && ', '}
          <RecordLink to={{ target: 'employee', key: employeeId, parameters: { tab: 'person' } }}>
            {name} ({format.money(amount)})
          </RecordLink>
        </Fragment>
      ))}
    </Alert>
  );
}

export function MarkedChanges({ rows }: { rows: readonly MonthRow[] }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const moved = rows.flatMap(({ name, settlement }) =>
    settlement?.reasons.length ? { name, ...settlement } : [],
  );
  if (moved.length === 0) return null;
  return (
    <MoreFields label={t('moved', { count: moved.length })}>
      <Box mah={160} tabIndex={0} style={{ overflowY: 'auto' }}>
        {moved.map(({ id, name, previousPayout, payout, reasons }) => (
          <Text key={id}>
            <RecordLink to={{ target: 'settlement', key: id }}>{name}</RecordLink>{' '}
            {format.money(previousPayout ?? '0')} → {format.money(payout)}:{' '}
            <Text span inherit c="dimmed">
              {reasons.slice(0, -1).join(' ')}
            </Text>
          </Text>
        ))}
      </Box>
    </MoreFields>
  );
}

export function Recalculated({
  overview: { month, recalculated },
}: {
  overview: PayrollMonth;
}): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const sheets = useDownload(recalculationApi.sheets);
  if (recalculated.length === 0) return null;
  const total = Money.sum(recalculated.map(({ amount }) => Money.of(amount)));
  return (
    <Text>
      <RecordLink
        to={{ target: 'report', key: 'recalculations', parameters: { from: month, to: month } }}
      >
        {t('recalculated')}
      </RecordLink>
      : {format.money(total)}
      {' · '}
      <Anchor component="button" inherit onClick={() => sheets.mutate({ params: { month } })}>
        {t('differenceSheets')}
      </Anchor>
    </Text>
  );
}

export function LongAbsences({ absences }: { absences: PayrollMonth['longAbsences'] }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  if (absences.length === 0) return null;
  return (
    <Alert color="yellow" flex="none" role="status" py={6}>
      {t('longAbsences')}:{' '}
      {absences.map(({ employeeId, name, type, from }, at) => (
        <Fragment key={employeeId + from}>
          {at > 0 && ', '}
          <RecordLink to={{ target: 'employee', key: employeeId, parameters: { tab: 'leave' } }}>
            {t('absentSince', { name, type, date: format.date(from) })}
          </RecordLink>
        </Fragment>
      ))}
    </Alert>
  );
}
