// Changes to several employees at once.

import {
  certificateApi,
  employeeApi,
  nameOf,
  RAISE_FIELDS,
  STAFF_GROUPS,
  staffApi,
  type RaiseOrder,
  type RaiseRow,
} from '@kontor/contracts/payroll';
import { Button, Checkbox, Group, Stack, Tabs } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { showDone, useAction, useDownload, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { blanksAs, Form, useApiForm } from '#ui/form';
import { DecimalInput } from '#ui/inputs';
import { Page } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { ReferencePicker } from '../records/FieldInput.tsx';
import { RecordFields } from '../records/RecordFields.tsx';
import { blankOf } from '../records/values.ts';
import { useTexts } from './texts.ts';

export function BulkScreen(): ReactNode {
  const t = useTexts();
  return (
    <Page title={`${t('title')}: ${t('bulk')}`}>
      <Tabs defaultValue="raise" keepMounted={false}>
        <Tabs.List mb="sm">
          <Tabs.Tab value="raise">{t('raise')}</Tabs.Tab>
          <Tabs.Tab value="groups">{t('groupsAndCertificates')}</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value="raise">
          <Raising />
        </Tabs.Panel>
        <Tabs.Panel value="groups">
          <Grouping />
        </Tabs.Panel>
      </Tabs>
    </Page>
  );
}

function Raising(): ReactNode {
  const t = useTexts();
  const { period } = useCompany();
  const [preview, setPreview] = useState<{ order: RaiseOrder; rows: RaiseRow[] }>();
  const [chosen, setChosen] = useState<string[]>([]);
  const state = useApiForm({
    endpoint: staffApi.previewRaise,
    initialValues: { ...blankOf(RAISE_FIELDS), from: period },
    onSaved({ rows }): void {
      setPreview({
        order: staffApi.previewRaise.body.parse(blanksAs(undefined, state.form.getValues())),
        rows,
      });
      setChosen(rows.filter(({ caveat }) => !caveat).map(({ employeeId }) => employeeId));
    },
  });
  const raising = useAction(staffApi.raise, ({ changed }) => {
    showDone(t('changed', { count: changed }));
    setPreview(undefined);
  });
  const edit = (row: RaiseRow, value: string): void =>
    setPreview(
      preview && {
        ...preview,
        rows: preview.rows.map((each) => (each === row ? { ...row, value } : each)),
      },
    );
  const columns: Column<RaiseRow>[] = [
    { label: t('old'), type: 'money', value: ({ old }) => old },
    {
      label: t('value'),
      type: 'number',
      width: 14,
      render: (row) => (
        <DecimalInput
          variant="unstyled"
          aria-label={`${t('value')}: ${row.name}`}
          value={row.value}
          onChange={(value) => edit(row, value)}
        />
      ),
    },
    { label: '', value: ({ caveat }) => caveat && t(caveat) },
  ];

  function apply({ order: { target, constant, from }, rows }: NonNullable<typeof preview>): void {
    raising.mutate({
      body: {
        target,
        constant,
        from,
        rows: rows
          .filter(({ employeeId }) => chosen.includes(employeeId))
          .map(({ employeeId, value }) => ({ employeeId, value })),
      },
    });
  }
  return (
    <Stack gap="sm">
      <Form
        state={state}
        submitLabel={t('calculate')}
        actions={
          preview && (
            <Button
              variant="default"
              disabled={chosen.length === 0}
              loading={raising.isPending}
              onClick={() => apply(preview)}
            >
              {t('apply', { count: chosen.length })}
            </Button>
          )
        }
      >
        <RecordFields form={state.form} fields={RAISE_FIELDS} columns={4} folded />
      </Form>
      {preview && (
        <Choosing rows={preview.rows} columns={columns} chosen={chosen} onChange={setChosen} />
      )}
    </Stack>
  );
}

function Grouping(): ReactNode {
  const t = useTexts();
  const label = useFormat().word(STAFF_GROUPS.one);
  const { period: month } = useCompany();
  const { data: employees = [] } = useList(employeeApi.list);
  const { data: groups = [] } = useList(STAFF_GROUPS.api.list);
  const [employeeIds, setChosen] = useState<string[]>([]);
  const [staffGroup, setGroup] = useState('');
  const [template, setTemplate] = useState('');
  const moving = useAction(staffApi.reassign, ({ changed }) =>
    showDone(t('changed', { count: changed })),
  );
  const printing = useDownload(certificateApi.print);
  const issuing = useAction(certificateApi.issue, ({ certificates }) =>
    printing.mutate({ body: { certificateIds: certificates.map(({ id }) => id) } }),
  );
  const rows = employees.map((each) => ({ ...each, employeeId: each.id, name: nameOf(each) }));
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
      <Choosing
        rows={rows}
        columns={[
          { label, value: (row) => groups.find(({ number }) => number === row.staffGroup)?.name },
        ]}
        chosen={employeeIds}
        onChange={setChosen}
      />
    </Stack>
  );
}

function Choosing<Row extends { employeeId: string; number: string; name: string }>({
  rows,
  columns,
  chosen,
  onChange,
}: {
  rows: Row[];
  columns: Column<Row>[];
  chosen: string[];
  onChange: (ids: string[]) => void;
}): ReactNode {
  const t = useTexts();
  const w = useWords();
  const toggle = (id: string): void =>
    onChange(chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id]);
  const first: Column<Row>[] = [
    {
      label: '',
      width: 3,
      render: ({ employeeId, name }) => (
        <Checkbox
          aria-label={t('choose', { name })}
          checked={chosen.includes(employeeId)}
          onChange={() => toggle(employeeId)}
        />
      ),
    },
    { label: t('number'), width: 7, value: ({ number }) => number },
    { label: w('name'), value: ({ name }) => name },
  ];
  return (
    <>
      <Group>
        <Button
          variant="default"
          onClick={() =>
            onChange(rows.map(({ employeeId }) => employeeId).filter((id) => !chosen.includes(id)))
          }
        >
          {t('invert')}
        </Button>
      </Group>
      <DataTable
        label={t('title')}
        columns={[...first, ...columns]}
        rows={rows}
        maxHeight={340}
        sortable
      />
    </>
  );
}
