// An employee's tab: what is due and filed, the leaves that are reported, and values for forms.

import {
  employeeFilingApi,
  outboxApi,
  REPORTED_LEAVE_FIELDS,
  VALUE_SHEETS,
  wordField,
  type ReportedLeave,
} from '@kontor/contracts/payroll';
import { Button, Group, Title } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { useAction, useApi, useDownload, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { FormDrawer, useApiForm } from '#ui/form';
import { Loaded } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useLanguage } from '#ui/texts';
import { DeleteButton } from '../employees/drawers.tsx';
import type { StatusProps } from '../employees/tabs/props.ts';
import { RecordFields } from '../records/RecordFields.tsx';
import { blankOf, formValuesOf } from '../records/values.ts';
import { ReportTable } from './ReportTable.tsx';
import { useTexts } from './texts.ts';

type Params = Record<'employeeId' | 'employmentId', string>;

export function EmployeeFilings({ employee, employment }: StatusProps): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { period: month, can } = useCompany();
  const params = { employeeId: employee.id, employmentId: employment.id };
  const sheet = useDownload(employeeFilingApi.sheet);
  return (
    <>
      {can('payroll-all:read') && <Journal employeeId={employee.id} />}
      <Leaves params={params} />
      <Title order={2}>{t('sheets', { month: format.month(month) })}</Title>
      <Group gap="xs">
        {Object.entries(VALUE_SHEETS).map(([key, title]) => (
          <Button
            key={key}
            variant="default"
            onClick={() => sheet.mutate({ params: { ...params, sheet: key }, query: { month } })}
          >
            {format.word(title)}
          </Button>
        ))}
      </Group>
    </>
  );
}

function Journal({ employeeId }: { employeeId: string }): ReactNode {
  const t = useTexts();
  const { period: month, pathTo } = useCompany();
  const outbox = useApi(outboxApi.get, { params: { month }, query: { employeeId } });
  return (
    <>
      <Group justify="space-between">
        <Title order={2}>{t('reports')}</Title>
        <Button variant="default" component={Link} to={pathTo('outbox')}>
          {t('toOutbox')}
        </Button>
      </Group>
      <Loaded query={outbox}>
        {({ due, filed }) => (
          <ReportTable reports={[...due, ...filed]} empty={t('nothingFiled')} ofOne />
        )}
      </Loaded>
    </>
  );
}

function Leaves({ params }: { params: Params }): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const { can } = useCompany();
  const leaves = useList(employeeFilingApi.leaves, { params });
  const [edited, setEdited] = useState<ReportedLeave | 'new'>();
  const { reason, from, to } = REPORTED_LEAVE_FIELDS;
  const columns: Column<ReportedLeave>[] = [
    { label: reason.label[language], value: (leave) => wordField(reason, leave.reason, language) },
    { label: from.label[language], type: 'date', width: 12, value: (leave) => leave.from },
    { label: to.label[language], type: 'date', width: 12, value: (leave) => leave.to },
  ];
  return (
    <>
      <Group justify="space-between">
        <Title order={2}>{t('leaves')}</Title>
        {can('payroll:write') && (
          <Button variant="default" onClick={() => setEdited('new')}>
            {t('addLeave')}
          </Button>
        )}
      </Group>
      <Loaded query={leaves}>
        {(rows) => (
          <DataTable
            label={t('leaves')}
            columns={columns}
            rows={rows}
            empty={t('noLeaves')}
            maxHeight={140}
            onOpen={setEdited}
          />
        )}
      </Loaded>
      {edited && (
        <LeaveDrawer
          params={params}
          leave={edited === 'new' ? undefined : edited}
          onClose={() => setEdited(undefined)}
        />
      )}
    </>
  );
}

function LeaveDrawer({
  params,
  leave,
  onClose,
}: {
  params: Params;
  leave: ReportedLeave | undefined;
  onClose: () => void;
}): ReactNode {
  const t = useTexts();
  const path = { ...params, leaveId: leave?.id ?? '' };
  const state = useApiForm({
    endpoint: leave ? employeeFilingApi.changeLeave : employeeFilingApi.addLeave,
    params: path,
    initialValues: leave
      ? formValuesOf(REPORTED_LEAVE_FIELDS, leave)
      : { ...blankOf(REPORTED_LEAVE_FIELDS), reason: 'parental' },
    onSaved: onClose,
  });
  const removal = useAction(employeeFilingApi.removeLeave, onClose);
  const actions = leave && (
    <DeleteButton question={t('deleteLeave')} onConfirm={() => removal.mutate({ params: path })} />
  );
  return (
    <FormDrawer
      title={t('leave')}
      right="payroll:write"
      state={state}
      actions={actions}
      onClose={onClose}
    >
      <RecordFields form={state.form} fields={REPORTED_LEAVE_FIELDS} columns={1} />
    </FormDrawer>
  );
}
