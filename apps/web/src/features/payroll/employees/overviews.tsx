// What an employee's tabs show beside their forms.

import {
  ABSENCE_FIELDS,
  ABSENCE_TYPES,
  employmentApi,
  staffApi,
  type AbsenceRecord,
  type EmploymentStatus,
} from '@kontor/contracts/payroll';
import { monthOf, yearOf } from '@kontor/domain/calendar';
import { Anchor, Checkbox } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { useAction, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { Form, MoreFields, useApiForm } from '#ui/form';
import { Facts } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { RecordFields } from '../records/RecordFields.tsx';
import { blankOf } from '../records/values.ts';
import type { TabProps } from './forms.tsx';
import { useTexts } from './texts.ts';

export interface StatusProps extends TabProps {
  status: EmploymentStatus;
}

export function YearOverview({ employment, status }: StatusProps): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const navigate = useNavigate();
  const { pathTo } = useCompany();
  const columns: Column<EmploymentStatus['months'][number]>[] = [
    { label: t('month'), type: 'month', value: ({ month }) => month },
    { label: t('entered'), type: 'integer', width: 15, value: (row) => row.enteredLines || null },
    { label: t('standing'), type: 'integer', width: 15, value: (row) => row.standingLines || null },
    { label: t('settledAt'), value: ({ settledAt }) => settledAt && format.moment(settledAt) },
    { label: t('payout'), type: 'money', value: ({ payout }) => payout },
  ];
  return (
    <DataTable
      label={t('year')}
      columns={columns}
      rows={status.months}
      maxHeight={480}
      empty={t('none')}
      onOpen={({ month, settlementId }) =>
        void navigate(
          pathTo(
            settlementId
              ? `payroll/settlements/${settlementId}`
              : `payroll/entries/${month}/${employment.id}`,
          ),
        )
      }
    />
  );
}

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
  const removal = useAction(staffApi.removeAbsence);
  const state = useApiForm({
    endpoint: staffApi.addAbsence,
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
          <RecordFields form={state.form} fields={ABSENCE_FIELDS} columns={5} />
        </Form>
      </MoreFields>
    </>
  );
}

export function ClaimOverview({ status }: StatusProps): ReactNode {
  const t = useTexts();
  const format = useFormat();
  return (
    <Facts
      facts={status.claims.map(({ creditor, fileNumber, withheld, open }) => [
        `${creditor}, ${fileNumber}`,
        t('withheld', { withheld: format.money(withheld), open: format.money(open) }),
      ])}
    />
  );
}

export function AverageOverview({ status }: StatusProps): ReactNode {
  const t = useTexts();
  const w = useWords();
  const columns: Column<EmploymentStatus['averages'][number]>[] = [
    { label: w('name'), value: ({ average }) => average },
    { label: t('month'), type: 'month', value: ({ month }) => month },
    { label: t('quantity'), type: 'number', value: ({ quantity }) => quantity },
    { label: w('amount'), type: 'money', value: ({ amount }) => amount },
  ];
  return (
    <DataTable
      label={t('averages')}
      columns={columns}
      rows={status.averages}
      maxHeight={300}
      empty={t('none')}
    />
  );
}

export function ExitChecklist({
  employee,
  employment,
  status: { exitSteps, insuranceEnds, taxEnds },
}: StatusProps): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { can, pathTo, period } = useCompany();
  const ticking = useAction(employmentApi.update);
  const tick = (step: string, done: boolean): void =>
    ticking.mutate({
      params: { employeeId: employee.id, employmentId: employment.id },
      body: {
        version: employee.version,
        exitSteps: [
          ...employment.exitSteps.filter((each) => each.step !== step),
          ...(done ? [{ step }] : []),
        ],
      },
    });
  const places: Record<string, string> = {
    exit: '?tab=dates',
    inactive: '?tab=organisation',
    deregistration: '?tab=filings',
    employmentCertificate: '?tab=filings',
    wageStatement: pathTo(`wage-statements?year=${yearOf(employment.exitDate ?? period)}`),
    finalSettlement: employment.exitDate
      ? pathTo(`payroll/entries/${monthOf(employment.exitDate)}/${employment.id}`)
      : '?tab=dates',
  };
  return (
    <>
      <Facts
        facts={[
          [t('insuranceEnds'), insuranceEnds && format.date(insuranceEnds)],
          [t('taxEnds'), taxEnds && format.date(taxEnds)],
        ]}
      />
      {exitSteps.map(({ step, title, done, manual }) => (
        <Checkbox
          key={step}
          checked={done}
          readOnly={!manual}
          onChange={() => manual && can('payroll:write') && tick(step, !done)}
          label={
            <Anchor component={Link} inherit to={places[step] ?? '?tab=certificates'}>
              {title}
            </Anchor>
          }
        />
      ))}
    </>
  );
}
