import {
  ABSENCE_FIELDS,
  ABSENCE_TYPES,
  absenceApi,
  type AbsenceRecord,
} from '@kontor/contracts/payroll';
import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAction, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { Form, MoreFields, useApiForm } from '#ui/form';
import { Facts } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { RecordFields } from '../../records/RecordFields.tsx';
import { blankOf } from '../../records/values.ts';
import { useTexts } from '../texts.ts';
import type { StatusProps } from './props.ts';

export function LeaveOverview({
  employee,
  employment,
  status: { leave, absences },
}: StatusProps): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const { can } = useCompany();
  const params = { employeeId: employee.id, employmentId: employment.id };
  const { data: types = [] } = useList(ABSENCE_TYPES.api.list);
  const removal = useAction(absenceApi.remove);
  const state = useApiForm({
    endpoint: absenceApi.create,
    params,
    initialValues: blankOf(ABSENCE_FIELDS),
  });
  const columns: Column<AbsenceRecord>[] = [
    {
      label: t('absences'),
      value: ({ type }) => types.find(({ number }) => number === type)?.name,
    },
    ...(['from', 'to'] as const).map((name): Column<AbsenceRecord> => ({
      label: format.word(ABSENCE_FIELDS[name].label),
      type: 'date',
      value: (row) => row[name],
    })),
    { label: t('length'), type: 'number', value: ({ length }) => length },
    {
      label: '',
      width: 9,
      render: ({ id }) =>
        can('payroll:write') && (
          <Anchor
            component="button"
            inherit
            onClick={() => removal.mutate({ params: { ...params, absenceId: id } })}
          >
            {w('delete')}
          </Anchor>
        ),
    },
  ];
  return (
    <>
      <Facts
        facts={(['entitlement', 'carriedForward', 'taken', 'remainder'] as const).map((name) => [
          t(name),
          format.number(leave[name]),
        ])}
      />
      {absences.length > 0 && (
        <DataTable label={t('absences')} columns={columns} rows={absences} maxHeight={200} />
      )}
      <MoreFields label={t('addAbsence')}>
        <Form state={state} submitLabel={t('addAbsence')} readOnly={!can('payroll:write')}>
          <RecordFields form={state.form} fields={ABSENCE_FIELDS} columns={4} />
        </Form>
      </MoreFields>
    </>
  );
}
