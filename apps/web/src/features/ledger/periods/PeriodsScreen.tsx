import { fiscalYearApi, type FiscalYear } from '@kontor/contracts/companies';
import { periodLockApi } from '@kontor/contracts/ledger';
import { addDays, eachMonth, monthOf, nearestFiscalYear } from '@kontor/domain/calendar';
import {
  Anchor,
  Button,
  Checkbox,
  Group,
  NumberInput,
  Paper,
  SimpleGrid,
  Text,
  Title,
} from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAction, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { FieldRow, FormDialog, useApiForm } from '#ui/form';
import { DateInput } from '#ui/inputs';
import { ConfirmButton, Page } from '#ui/page';
import { defineTexts, useFormat, useWords } from '#ui/texts';

const useTexts = defineTexts('periods', {
  title: ['Perioden', 'Periods'],
  hint: [
    'Ein angehakter Monat ist gesperrt: In ihn bucht niemand mehr, außer in Periode 13. Seine Belege müssen festgeschrieben sein.',
    'A ticked month is locked: nobody can post into it, except in period 13. Its vouchers must be closed.',
  ],
  year: ['Wirtschaftsjahr {{name}}', 'Fiscal year {{name}}'],
  yearEnd: ['Jahresabschluss', 'Year end'],
  finalised: ['Bilanziert', 'Finalised'],
  open: ['Wirtschaftsjahr eröffnen', 'Open a fiscal year'],
  start: ['Beginn', 'Start'],
  months: ['Monate', 'Months'],
  deleteQuestion: [
    'Das Wirtschaftsjahr {{name}} wird gelöscht, sofern es keine Belege hat.',
    'The fiscal year {{name}} will be deleted, provided it has no vouchers.',
  ],
});

export function PeriodsScreen(): ReactNode {
  const t = useTexts();
  const { company, can } = useCompany();
  const [opening, dialog] = useDisclosure();
  return (
    <Page
      title={t('title')}
      hint={t('hint')}
      actions={can('master-data:write') && <Button onClick={dialog.open}>{t('open')}</Button>}
    >
      {company.fiscalYears.toReversed().map((year) => (
        <Year key={year.id} year={year} />
      ))}
      {opening && <YearDialog onClose={dialog.close} />}
    </Page>
  );
}

function Year({ year: { id, name, start, end } }: { year: FiscalYear }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const { can, pathTo } = useCompany();
  const { data: locks = [] } = useList(periodLockApi.list);
  const isFinalised = locks.some(({ month, finalised }) => finalised && month >= monthOf(end));
  const mayLock = can('periods:write') && !isFinalised;
  const locking = useAction(periodLockApi.lock);
  const unlocking = useAction(periodLockApi.unlock);
  const removal = useAction(fiscalYearApi.remove);

  return (
    <Paper component="section" withBorder p="sm">
      <Group mb="xs">
        <Title order={2}>{t('year', { name })}</Title>
        <Text c="dimmed">{`${format.date(start)} – ${format.date(end)}`}</Text>
        <Anchor component={Link} to={pathTo(`year-end?year=${id}`)}>
          {t(isFinalised ? 'finalised' : 'yearEnd')}
        </Anchor>
        {mayLock && !locks.some(({ month }) => month === monthOf(start)) && (
          <ConfirmButton
            variant="subtle"
            color="red"
            size="compact-xs"
            ml="auto"
            question={t('deleteQuestion', { name })}
            onConfirm={() => removal.mutate({ params: { fiscalYearId: id } })}
          >
            {w('delete')}
          </ConfirmButton>
        )}
      </Group>
      <SimpleGrid cols={6} verticalSpacing="xs">
        {eachMonth(monthOf(start), monthOf(end)).map((month) => {
          const isLocked = locks.some((lock) => lock.month === month);
          return (
            <Checkbox
              key={month}
              label={format.month(month)}
              checked={isLocked}
              disabled={!mayLock}
              onChange={() => (isLocked ? unlocking : locking).mutate({ params: { month } })}
            />
          );
        })}
      </SimpleGrid>
    </Paper>
  );
}

function YearDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTexts();
  const last = nearestFiscalYear(useCompany().company.fiscalYears, '2999-12-31');
  const initialValues = { start: addDays(last.end, 1), months: 12 };
  const state = useApiForm({ endpoint: fiscalYearApi.create, initialValues, onSaved: onClose });
  return (
    <FormDialog title={t('open')} state={state} onClose={onClose}>
      <FieldRow>
        <DateInput label={t('start')} data-autofocus {...state.form.getInputProps('start')} />
        <NumberInput
          label={t('months')}
          hideControls
          allowDecimal={false}
          {...state.form.getInputProps('months')}
        />
      </FieldRow>
    </FormDialog>
  );
}
