import { payrollClosingApi, type PayrollMonth } from '@kontor/contracts/payroll';
import { shiftMonth, yearOf } from '@kontor/domain/calendar';
import { Anchor, Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAction } from '#ui/api';
import { useCompany } from '#ui/company';
import { ConfirmButton } from '#ui/page';
import { defineTexts } from '#ui/texts';
import { Step } from '../month/Step.tsx';

const useTexts = defineTexts('payroll-closing', {
  title: ['Abschluss', 'Close'],
  close: ['Monat abschließen', 'Close the month'],
  closeYear: ['Jahr abschließen', 'Close the year'],
  reopen: ['Wieder öffnen', 'Reopen'],
  recalculate: ['Aufrollen', 'Recalculate'],
  reconcile: ['Abstimmung', 'Reconciliation'],
  yearChange: ['Was sich im neuen Jahr ändert', 'What changes in the new year'],
  closed: ['Änderungen nur durch Aufrollung.', 'Changes only by recalculation.'],
  unsettled: ['Noch nicht abgerechnet: {{names}}.', 'Not settled yet: {{names}}.'],
  final: [
    'Der Jahreswechsel ist endgültig: Der Dezember lässt sich nicht wieder öffnen, nur noch aufrollen. Freibetragsbescheide und Vorbezüge gelten im neuen Jahr nicht weiter.',
    'The year change is final: December cannot be reopened, only recalculated. Allowance notices and former pay do not carry into the new year.',
  ],
});

export function ClosingStep({ overview }: { overview: PayrollMonth }): ReactNode {
  const t = useTexts();
  const { can, pathTo, setPeriod } = useCompany();
  const { month, closed, openMonth, rows, posting } = overview;
  const closing = useAction(payrollClosingApi.close, (answer) => setPeriod(answer.openMonth));
  const reopening = useAction(payrollClosingApi.reopen);
  const next = shiftMonth(month, 1);
  const endsYear = yearOf(next) > yearOf(month);
  const names = rows.filter(({ state }) => state === 'open').map(({ name }) => name);
  const isReady = posting.state !== 'waiting' || month === openMonth;
  const mayWrite = can('payroll-all:write');
  const question = [
    names.length > 0 && t('unsettled', { names: names.join(', ') }),
    endsYear && t('final'),
  ]
    .filter(Boolean)
    .join(' ');
  const close = (): void =>
    closing.mutate({ params: { month }, body: { despiteUnsettled: names.length > 0 } });
  const button = { mt: 'auto', variant: 'default', px: 6, loading: closing.isPending };
  const link = (path: string, label: string): ReactNode => (
    <Anchor component={Link} to={pathTo(path)}>
      {label}
    </Anchor>
  );

  return (
    <Step number={5} title={t('title')} state={closed ? 'done' : isReady ? 'due' : 'waiting'}>
      {isReady &&
        can('payroll-all:read') &&
        link(`reports/payroll-reconciliation?month=${month}`, t('reconcile'))}
      {endsYear && link(`reports/payroll-year-change?month=${month}`, t('yearChange'))}
      {closed && <Text c="dimmed">{t('closed')}</Text>}
      {closed && link(`payroll/recalculation?from=${month}`, t('recalculate'))}
      {mayWrite && closed && next === openMonth && !endsYear && (
        <Button
          {...button}
          loading={reopening.isPending}
          onClick={() => reopening.mutate({ params: { month } })}
        >
          {t('reopen')}
        </Button>
      )}
      {mayWrite &&
        !closed &&
        isReady &&
        (question ? (
          <ConfirmButton {...button} question={question} onConfirm={close}>
            {t(endsYear ? 'closeYear' : 'close')}
          </ConfirmButton>
        ) : (
          <Button {...button} onClick={close}>
            {t('close')}
          </Button>
        ))}
    </Step>
  );
}
