import {
  DATE_FIELDS,
  EMPLOYEE_GROUP_LABELS,
  employeeApi,
  nameOf,
  PERSON_FIELDS,
  realEmployments,
  TERMS_FIELDS,
  termsIn,
  type Employee,
  type Terms,
} from '@kontor/contracts/payroll';
import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useNavigate, useSearchParams } from 'react-router';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { RecordList } from '#ui/master-data';
import { ExportMenu, Loaded, Page } from '#ui/page';
import type { Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { selectionColumn } from '../selection.tsx';
import { WithPayroll } from '../settings/WithPayroll.tsx';
import { NewEmployeeDrawer } from './drawers.tsx';
import { PickListMenu, usePickList } from './list/pick-list.tsx';
import { useStaffFilter } from './list/staff-filter.tsx';
import { useTexts } from './texts.ts';

const FIELDS = { ...PERSON_FIELDS, ...DATE_FIELDS, ...TERMS_FIELDS };

export function EmployeesScreen(): ReactNode {
  return <WithPayroll>{() => <Employees />}</WithPayroll>;
}

function Employees(): ReactNode {
  const t = useTexts();
  const navigate = useNavigate();
  const { can, pathTo, period } = useCompany();
  const [search, setSearch] = useSearchParams();
  const employees = useList(employeeApi.list);
  const w = useWords();
  const { shows, chooser } = useStaffFilter();
  const shown = employees.data?.filter(shows) ?? [];
  const list = usePickList(employees.data ?? [], shown);
  const columns = [
    selectionColumn<Employee>(list, (each) => [each.id, t('choose', { name: nameOf(each) })]),
    ...useColumns(),
  ];
  const count = (of: Employee['sex']): number => shown.filter(({ sex }) => sex === of).length;
  const heads = t('heads', { all: shown.length, women: count('female'), men: count('male') });
  const actions = (
    <>
      {chooser}
      <PickListMenu list={list} />
      {can('payroll:write') && (
        <>
          <Button variant="default" component={Link} to={pathTo('employees/bulk')}>
            {t('bulk')}
          </Button>
          <Button variant="default" component={Link} to={pathTo('imports?format=employee-table')}>
            {w('import')}
          </Button>
        </>
      )}
      <ExportMenu report="employees" parameters={{ month: period }} />
      {can('payroll:write') && <Button onClick={() => setSearch({ new: '' })}>{t('new')}</Button>}
    </>
  );
  return (
    <Page title={t('title')} hint={heads} actions={actions}>
      <Loaded query={employees}>
        {(items) => (
          <RecordList
            label={t('title')}
            columns={columns}
            items={shown}
            empty={items.length === 0 ? t('empty') : undefined}
            onOpen={({ id }) => void navigate(pathTo(`employees/${id}`))}
          />
        )}
      </Loaded>
      {employees.data && search.has('new') && (
        <NewEmployeeDrawer onClose={() => setSearch({}, { replace: true })} />
      )}
    </Page>
  );
}

function useColumns(): Column<Employee>[] {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const { period } = useCompany();
  const termsOf = (employee: Employee): Terms | undefined => {
    const latest = realEmployments(employee).at(-1);
    return latest && termsIn(latest, period);
  };
  /** Someone paid by the hour has none. */
  function monthlyPayOf(employee: Employee): string | undefined {
    const pay = termsOf(employee)?.monthlyPay;
    return pay === '0.00' ? undefined : pay;
  }
  function groupOf(employee: Employee): string | undefined {
    const terms = termsOf(employee);
    return terms && format.word(EMPLOYEE_GROUP_LABELS[terms.group]);
  }
  return [
    { label: t('number'), width: 5, value: ({ number }) => number },
    { label: w('name'), width: 26, value: (each) => `${each.familyName} ${each.firstName}` },
    { label: format.word(FIELDS.svNumber.label), width: 12, value: ({ svNumber }) => svNumber },
    { label: format.word(FIELDS.group.label), width: 24, value: groupOf },
    {
      label: format.word(FIELDS.occupation.label),
      width: 20,
      value: (each) => termsOf(each)?.occupation,
    },
    {
      label: format.word(FIELDS.entryDate.label),
      type: 'date',
      value: (each) => realEmployments(each).at(-1)?.entryDate,
    },
    {
      label: format.word(FIELDS.exitDate.label),
      type: 'date',
      value: (each) => realEmployments(each).at(-1)?.exitDate,
    },
    { label: t('pay'), type: 'money', value: monthlyPayOf },
  ];
}
