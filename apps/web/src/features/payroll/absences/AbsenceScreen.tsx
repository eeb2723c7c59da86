import {
  ABSENCE_FIELDS,
  absenceApi,
  employeeApi,
  nameOf,
  staffApi,
} from '@kontor/contracts/payroll';
import { yearOf } from '@kontor/domain/calendar';
import { Button, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { useAction, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { FormDrawer, useApiForm } from '#ui/form';
import { ChoiceInput } from '#ui/inputs';
import { Loaded, Page } from '#ui/page';
import { useFormat, useWords } from '#ui/texts';
import { RecordFields } from '../records/RecordFields.tsx';
import { blankOf, formValuesOf } from '../records/values.ts';
import { WithPayroll } from '../settings/WithPayroll.tsx';
import { AbsenceCalendar, type ChosenDay } from './AbsenceCalendar.tsx';
import { useTexts } from './texts.ts';

export function AbsenceScreen(): ReactNode {
  return <WithPayroll>{() => <AbsencePage />}</WithPayroll>;
}

function AbsencePage(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const { can, period: month, pathTo } = useCompany();
  const [employeeId, setEmployeeId] = useState('');
  const [chosen, setChosen] = useState<ChosenDay>();
  const { data: employees = [] } = useList(employeeApi.list);
  const rows = useList(absenceApi.calendar, {
    query: { month, employeeId: employeeId || undefined },
  });
  const link = (path: string, label: string): ReactNode => (
    <Button variant="default" component={Link} to={pathTo(path)}>
      {label}
    </Button>
  );
  const actions = (
    <>
      <ChoiceInput
        aria-label={t('who')}
        choices={{
          '': t('everyone'),
          ...Object.fromEntries(employees.map((each) => [each.id, nameOf(each)])),
        }}
        value={employeeId}
        onChange={(event) => setEmployeeId(event.currentTarget.value)}
      />
      {link(`reports/absence-overview?to=${month}`, t('overview'))}
      {link(`reports/absences?to=${month}`, t('log'))}
      {can('payroll:write') && link('imports?format=absence-table', w('import'))}
    </>
  );
  return (
    <Page
      title={t('title', { period: employeeId ? String(yearOf(month)) : format.month(month) })}
      hint={t('hint')}
      actions={actions}
    >
      <Loaded query={rows}>
        {(loaded) =>
          loaded.length === 0 ? (
            <Text c="dimmed">{t('empty')}</Text>
          ) : (
            <AbsenceCalendar rows={loaded} byMonth={employeeId !== ''} onChoose={setChosen} />
          )
        }
      </Loaded>
      {chosen && <AbsenceDrawer day={chosen} onClose={() => setChosen(undefined)} />}
    </Page>
  );
}

function AbsenceDrawer({
  day: { row, date, absence },
  onClose,
}: {
  day: ChosenDay;
  onClose: () => void;
}): ReactNode {
  const t = useTexts();
  const w = useWords();
  const params = {
    employeeId: row.employeeId,
    employmentId: row.employmentId,
    absenceId: absence?.id ?? '',
  };
  const state = useApiForm({
    endpoint: absence ? absenceApi.replace : staffApi.addAbsence,
    params,
    initialValues: absence
      ? formValuesOf(ABSENCE_FIELDS, absence)
      : { ...blankOf(ABSENCE_FIELDS), from: date, to: date },
    onSaved: onClose,
  });
  const removal = useAction(staffApi.removeAbsence, onClose);
  const remove = absence && (
    <Button variant="subtle" color="red" onClick={() => removal.mutate({ params })}>
      {w('delete')}
    </Button>
  );
  return (
    <FormDrawer
      title={t('absence', { name: row.name })}
      right="payroll:write"
      state={state}
      actions={remove}
      size={420}
      onClose={onClose}
    >
      <RecordFields form={state.form} fields={ABSENCE_FIELDS} columns={1} />
    </FormDrawer>
  );
}
