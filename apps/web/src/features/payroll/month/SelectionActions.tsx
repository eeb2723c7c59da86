import { payrollMonthApi, type MonthRow } from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAction, useDownload } from '#ui/api';
import { ConfirmButton } from '#ui/page';
import { defineTexts } from '#ui/texts';

const useTexts = defineTexts('payroll-month-selection', {
  chosen: ['{{count}} gewählt', '{{count}} chosen'],
  print: ['Abrechnungen als PDF', 'Payslips as PDF'],
  settle: ['Gewählte abrechnen', 'Settle these'],
  withdraw: ['Abrechnungen zurücknehmen', 'Withdraw the settlements'],
  withEntries: ['Samt Erfassung löschen', 'Delete with what was entered'],
  paid: [
    'Schon ausgezahlt: {{names}}. Das bleibt gezahlt; nach dem neuen Abrechnen wird nur die Differenz angeboten.',
    'Paid already: {{names}}. That stays paid; after settling again, only the difference is offered.',
  ],
  question: [
    'Die Abrechnungen werden zurückgenommen und die erfassten Zeilen gelöscht. Gezahltes bleibt gezahlt; gezahlte Vorschüsse und Aufrollungsdifferenzen bleiben erhalten.',
    'The settlements are withdrawn and the entered lines deleted. What is paid stays paid; paid advances and differences from recalculations are kept.',
  ],
});

interface Props {
  month: Month;
  rows: readonly MonthRow[];
  mayChange: boolean;
  onSettle: () => void;
}

export function SelectionActions({ month, rows, mayChange, onSettle }: Props): ReactNode {
  const t = useTexts();
  const employmentIds = rows.map(({ employmentId }) => employmentId);
  const employee = rows.map(({ number }) => number).join();
  const paid = rows.filter((row) => Money.of(row.paid).isPositive());
  const payslips = useDownload(payrollMonthApi.payslips);
  const withdrawal = useAction(payrollMonthApi.withdraw);
  const withdraw = (withEntries: boolean): void =>
    withdrawal.mutate({ params: { month }, body: { employmentIds, withEntries } });
  return (
    <Group gap="xs">
      <Text>{t('chosen', { count: employmentIds.length })}</Text>
      <Button
        variant="default"
        loading={payslips.isPending}
        onClick={() => payslips.mutate({ params: { month }, query: { employee } })}
      >
        {t('print')}
      </Button>
      {mayChange && (
        <>
          <Button variant="default" onClick={onSettle}>
            {t('settle')}
          </Button>
          {paid.length > 0 ? (
            <ConfirmButton
              variant="default"
              question={t('paid', { names: paid.map(({ name }) => name).join(', ') })}
              onConfirm={() => withdraw(false)}
            >
              {t('withdraw')}
            </ConfirmButton>
          ) : (
            <Button
              variant="default"
              loading={withdrawal.isPending}
              onClick={() => withdraw(false)}
            >
              {t('withdraw')}
            </Button>
          )}
          <ConfirmButton
            variant="subtle"
            color="red"
            question={t('question')}
            onConfirm={() => withdraw(true)}
          >
            {t('withEntries')}
          </ConfirmButton>
        </>
      )}
    </Group>
  );
}
