import {
  ABSENCE_FIELDS,
  absenceApi,
  nameOf,
  type Employee,
  type SharedAbsence,
} from '@kontor/contracts/payroll';
import { Alert, Button, MultiSelect, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { showDone, useAction } from '#ui/api';
import { FormDrawer, useApiForm } from '#ui/form';
import { useWords } from '#ui/texts';
import { RecordFields } from '../records/RecordFields.tsx';
import { blankOf, formValuesOf } from '../records/values.ts';
import type { ChosenDay } from './AbsenceCalendar.tsx';
import { useTexts } from './texts.ts';

const { type, from, to, fromTime, toTime, units, note } = ABSENCE_FIELDS;

function AbsenceFields({ form }: Pick<Parameters<typeof RecordFields>[0], 'form'>): ReactNode {
  return (
    <>
      <RecordFields form={form} fields={{ type }} columns={1} />
      <RecordFields form={form} fields={{ from, to, fromTime, toTime, units, note }} />
    </>
  );
}

export function AbsenceDrawer({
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
    endpoint: absence ? absenceApi.replace : absenceApi.create,
    params,
    initialValues: absence
      ? formValuesOf(ABSENCE_FIELDS, absence)
      : { ...blankOf(ABSENCE_FIELDS), from: date, to: date },
    onSaved: onClose,
  });
  const removal = useAction(absenceApi.remove, onClose);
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
      size={480}
      onClose={onClose}
    >
      <AbsenceFields form={state.form} />
    </FormDrawer>
  );
}

/** For a works holiday or a training day. */
export function SharedAbsenceDrawer({
  employees,
  onClose,
}: {
  employees: readonly Employee[];
  onClose: () => void;
}): ReactNode {
  const t = useTexts();
  const [employeeIds, setEmployeeIds] = useState<string[]>([]);
  const [skipped, setSkipped] = useState<SharedAbsence['skipped']>([]);
  const state = useApiForm({
    endpoint: absenceApi.createForMany,
    initialValues: blankOf(ABSENCE_FIELDS),
    toBody: (values) => ({ ...values, ...(employeeIds.length > 0 && { employeeIds }) }),
    onSaved(answer) {
      showDone(t('added', { count: answer.added }));
      setSkipped(answer.skipped);
      if (answer.skipped.length === 0) onClose();
      else setEmployeeIds(answer.skipped.map(({ employeeId }) => employeeId));
    },
  });
  return (
    <FormDrawer title={t('share')} right="payroll:write" state={state} size={480} onClose={onClose}>
      <AbsenceFields form={state.form} />
      <MultiSelect
        label={t('people')}
        searchable
        data={employees.map((each) => ({ value: each.id, label: nameOf(each) }))}
        value={employeeIds}
        onChange={setEmployeeIds}
      />
      {skipped.length > 0 && (
        <Alert color="yellow" title={t('skipped')}>
          {skipped.map(({ employeeId, name, detail }) => (
            <Text key={employeeId}>{`${name}: ${detail}`}</Text>
          ))}
        </Alert>
      )}
    </FormDrawer>
  );
}
