import { ABSENCE_TYPES, absenceApi, type PayEntry } from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { wordAbsence } from '@kontor/domain/payroll';
import { Alert, Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { useFormat, useLanguage } from '#ui/texts';
import { useTexts } from './texts.ts';

/** How far the month has come, and what the clerk should know before changing it. */
export function EntryProgress({ entry, month }: { entry: PayEntry; month: Month }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { pathTo } = useCompany();
  const { settledAt, paidOn, advancePaidOn, recalculations, closed, version } = entry;
  const facts = [
    settledAt
      ? t('settledAt', { moment: format.moment(settledAt) })
      : t(version === null ? 'untouched' : 'entered'),
    advancePaidOn && t('advancePaidOn', { date: format.date(advancePaidOn) }),
    paidOn && t('paidOn', { date: format.date(paidOn) }),
    recalculations > 0 && t('recalculated', { count: recalculations }),
  ];
  const warnings = [
    closed && t('closed'),
    !closed && paidOn && t('alreadyPaid'),
    entry.excluded && t('excluded'),
  ].filter(Boolean);

  return (
    <>
      <Text>
        {facts.filter(Boolean).join(' · ')}
        {' · '}
        <Anchor
          component={Link}
          inherit
          underline="always"
          to={pathTo(`reports/wage-account?employee=${entry.number}&to=${month}`)}
        >
          {t('wageAccount')}
        </Anchor>
        {' · '}
        <Absences employeeId={entry.employeeId} month={month} />
      </Text>
      {warnings.length > 0 && (
        <Alert color="yellow" flex="none" role="note" py={6}>
          {warnings.join(' ')}
        </Alert>
      )}
      {entry.internalNote && (
        <Alert flex="none" role="note" py={6}>
          {entry.internalNote}
        </Alert>
      )}
    </>
  );
}

function Absences({ employeeId, month }: { employeeId: string; month: Month }): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const { pathTo, setPeriod } = useCompany();
  const { data: types = [] } = useList(ABSENCE_TYPES.api.list);
  const { data: rows = [] } = useList(absenceApi.calendar, {
    query: { from: month, to: month, employeeId },
  });
  const absences = rows
    .flatMap((row) => row.absences)
    .map((absence) => {
      const type = types.find(({ number }) => number === absence.type);
      return `${type?.name ?? ''} ${wordAbsence(absence, language)}`;
    });
  return (
    <>
      <Anchor
        component={Link}
        inherit
        underline="always"
        to={pathTo(`absences?employee=${employeeId}`)}
        onClick={() => setPeriod(month)}
      >
        {t('absences')}
      </Anchor>
      {absences.length > 0 && `: ${absences.join(', ')}`}
    </>
  );
}
