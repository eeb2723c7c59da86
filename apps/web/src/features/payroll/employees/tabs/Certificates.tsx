import { CERTIFICATE_TEMPLATES, certificateApi } from '@kontor/contracts/payroll';
import { Anchor, Button, Group, Textarea } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useAction, useApi, useDownload, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { ChoiceInput } from '#ui/inputs';
import { RefusalAlert } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { useWords } from '#ui/texts';
import type { StatusProps } from './props.ts';
import { useTexts } from '../texts.ts';

export function Certificates({ employee, status: { certificates } }: StatusProps): ReactNode {
  const t = useTexts();
  const w = useWords();
  const { can, period: month } = useCompany();
  const [template, setTemplate] = useState('');
  const [edited, setEdited] = useState<string>();
  const { data: templates = [] } = useList(CERTIFICATE_TEMPLATES.api.list);
  const draft = useApi(
    certificateApi.preview,
    { body: { template, month, employeeIds: [employee.id] } },
    { enabled: template !== '' },
  );
  const printing = useDownload(certificateApi.print);
  const removal = useAction(certificateApi.remove);
  const print = (items: readonly { id: string }[]): void =>
    printing.mutate({ body: { certificateIds: items.map(({ id }) => id) } });
  const issuing = useAction(certificateApi.issue, (issued) => print(issued.certificates));
  const text = edited ?? draft.data?.certificates[0]?.text;

  const columns: Column<(typeof certificates)[number]>[] = [
    { label: w('date'), type: 'date', value: ({ issuedOn }) => issuedOn },
    { label: w('name'), value: ({ title }) => title },
    {
      label: '',
      width: 9,
      render: ({ id }) =>
        can('payroll:write') && (
          <Anchor
            component="button"
            inherit
            onClick={() => removal.mutate({ params: { certificateId: id } })}
          >
            {w('delete')}
          </Anchor>
        ),
    },
  ];
  return (
    <>
      <ChoiceInput
        label={t('template')}
        w={360}
        choices={{
          '': '–',
          ...Object.fromEntries(templates.map(({ number, name }) => [number, name])),
        }}
        value={template}
        onChange={(event) => {
          setTemplate(event.currentTarget.value);
          setEdited(undefined);
        }}
      />
      <RefusalAlert error={draft.error} />
      {text !== undefined && (
        <Textarea
          label={w('text')}
          autosize
          value={text}
          onChange={(event) => setEdited(event.currentTarget.value)}
        />
      )}
      {text !== undefined && can('payroll:write') && (
        <Group>
          <Button
            loading={issuing.isPending}
            onClick={() =>
              issuing.mutate({ body: { template, month, text, employeeIds: [employee.id] } })
            }
          >
            {t('issue')}
          </Button>
        </Group>
      )}
      <DataTable
        label={t('certificates')}
        columns={columns}
        rows={certificates}
        maxHeight={240}
        empty={t('none')}
        onOpen={(row) => print([row])}
      />
    </>
  );
}
