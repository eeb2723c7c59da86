import { outboxApi, type OutboxFile } from '@kontor/contracts/payroll';
import { Button, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { useAction } from '#ui/api';
import { today, useCompany } from '#ui/company';
import { FormDrawer, useApiForm } from '#ui/form';
import { DateInput } from '#ui/inputs';
import { ConfirmButton } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { useFormat } from '#ui/texts';
import { StateBadge } from './findings.tsx';
import { OutboxDownload } from './OutboxDownload.tsx';
import { useTexts } from './texts.ts';

const IN_ROW = { variant: 'subtle', size: 'compact-xs', px: 4 };

export function FileTable({ files }: { files: readonly OutboxFile[] }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { can, pathTo } = useCompany();
  const [sending, setSending] = useState<OutboxFile>();
  const withdrawal = useAction(outboxApi.withdrawFile);
  const columns: Column<OutboxFile>[] = [
    {
      label: t('content'),
      width: 44,
      value: ({ description }) => description,
      render: (_, text) => <span title={text}>{text}</span>,
    },
    { label: t('file'), width: 46, render: (file) => <OutboxDownload file={file} {...IN_ROW} /> },
    { label: t('state'), width: 16, render: ({ state }) => <StateBadge state={state} /> },
    {
      label: t('sentOn'),
      width: 19,
      render(file) {
        if (file.sentOn)
          return <span title={file.protocolNumber ?? ''}>{format.date(file.sentOn)}</span>;
        return (
          file.state === 'written' &&
          can('payroll:write') && (
            <Button {...IN_ROW} onClick={() => setSending(file)}>
              {t('markSent')}
            </Button>
          )
        );
      },
    },
    {
      label: '',
      width: 10,
      render: ({ id, kind }) =>
        kind === 'elda' && (
          <Button {...IN_ROW} component={Link} to={pathTo(`outbox/files/${id}`)}>
            {t('view')}
          </Button>
        ),
    },
    {
      label: '',
      width: 15,
      render: ({ id, state }) =>
        state !== 'withdrawn' &&
        can('payroll:write') && (
          <ConfirmButton
            {...IN_ROW}
            question={t('withdrawFile')}
            onConfirm={() => withdrawal.mutate({ params: { fileId: id } })}
          >
            {t('withdraw')}
          </ConfirmButton>
        ),
    },
  ];
  return (
    <>
      <DataTable label={t('fileList')} columns={columns} rows={files} empty={t('noFiles')} />
      {sending && <SentDrawer file={sending} onClose={() => setSending(undefined)} />}
    </>
  );
}

function SentDrawer({ file, onClose }: { file: OutboxFile; onClose: () => void }): ReactNode {
  const t = useTexts();
  const state = useApiForm({
    endpoint: outboxApi.markSent,
    params: { fileId: file.id },
    initialValues: { sentOn: today(), protocolNumber: '' },
    onSaved: onClose,
  });
  return (
    <FormDrawer title={file.name} right="payroll:write" state={state} size={420} onClose={onClose}>
      <DateInput label={t('sentOn')} {...state.form.getInputProps('sentOn')} />
      <TextInput
        label={t('protocolNumber')}
        data-autofocus
        {...state.form.getInputProps('protocolNumber')}
      />
    </FormDrawer>
  );
}
