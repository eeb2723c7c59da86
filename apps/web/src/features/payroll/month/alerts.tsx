import type { PersonWithAmount, SettleRun } from '@kontor/contracts/payroll';
import { Alert, Button } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import { RecordLink } from '#ui/feature';
import { useFormat } from '#ui/texts';
import { useTexts } from './texts.ts';

interface SkippedProps {
  skipped: SettleRun['skipped'];
  /** Settles these employments again together with their later months. */
  onInsist: (employmentIds: string[]) => void;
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
      {held.length > 0 && (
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
          <RecordLink to={{ target: 'employee', key: employeeId }}>
            {name} ({format.money(amount)})
          </RecordLink>
        </Fragment>
      ))}
    </Alert>
  );
}
