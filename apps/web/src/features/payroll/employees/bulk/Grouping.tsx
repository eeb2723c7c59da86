// Assigns a group or issues a certificate to the people on the pick list.

import {
  certificateApi,
  employeeApi,
  nameOf,
  STAFF_GROUPS,
  staffApi,
  type Employee,
} from '@kontor/contracts/payroll';
import { Button, Group, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { showDone, useAction, useDownload, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { ReferencePicker } from '../../records/FieldInput.tsx';
import { InvertButton, selectionColumn } from '../../selection.tsx';
import { usePickList } from '../list/pick-list.tsx';
import { useStaffFilter } from '../list/staff-filter.tsx';
import { useTexts } from '../texts.ts';

export function Grouping(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const label = useFormat().word(STAFF_GROUPS.one);
  const { period: month } = useCompany();
  const { data: employees = [] } = useList(employeeApi.list);
  const { data: groups = [] } = useList(STAFF_GROUPS.api.list);
  const { shows, chooser } = useStaffFilter();
  const rows = employees.filter(shows);
  const list = usePickList(employees, rows);
  // Nobody is changed unseen.
  const employeeIds = list.picked.filter(shows).map(({ id }) => id);
  const [staffGroup, setGroup] = useState('');
  const [template, setTemplate] = useState('');
  const moving = useAction(staffApi.reassign, ({ changed }) =>
    showDone(t('changed', { count: changed })),
  );
  const printing = useDownload(certificateApi.print);
  const issuing = useAction(certificateApi.issue, ({ certificates }) =>
    printing.mutate({ body: { certificateIds: certificates.map(({ id }) => id) } }),
  );
  const nameOfGroup = (number: string | null): string | undefined =>
    groups.find((each) => each.number === number)?.name;
  const columns: Column<Employee>[] = [
    selectionColumn(list, (each) => [each.id, t('choose', { name: nameOf(each) })]),
    { label: t('number'), width: 7, value: ({ number }) => number },
    { label: w('name'), value: nameOf },
    { label, value: (each) => nameOfGroup(each.staffGroup) },
    {
      label: t('value'),
      value: ({ id }) => (employeeIds.includes(id) ? nameOfGroup(staffGroup) : undefined),
    },
  ];
  const none = employeeIds.length === 0;
  return (
    <Stack gap="sm">
      <Group gap="xs" align="flex-end">
        <ReferencePicker
          source="staff-groups"
          label={label}
          value={staffGroup}
          onChange={setGroup}
        />
        <Button
          mr="xl"
          disabled={none || !staffGroup}
          onClick={() => moving.mutate({ params: { number: staffGroup }, body: { employeeIds } })}
        >
          {t('reassign')}
        </Button>
        <ReferencePicker
          source="certificate-templates"
          label={t('template')}
          value={template}
          onChange={setTemplate}
        />
        <Button
          disabled={none || !template}
          loading={issuing.isPending}
          onClick={() => issuing.mutate({ body: { template, month, employeeIds } })}
        >
          {t('issue')}
        </Button>
      </Group>
      <Group gap="xs">
        {chooser}
        <InvertButton selection={list} />
      </Group>
      <DataTable label={t('title')} columns={columns} rows={rows} maxHeight={450} sortable />
    </Stack>
  );
}
