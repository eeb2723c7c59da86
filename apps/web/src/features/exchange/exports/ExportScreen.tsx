import { exportApi, type ExportResult } from '@kontor/contracts/exchange';
import { Alert, Button, Checkbox, Group, Stack, Text, Title } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { Refusal } from '#ui/api';
import { useCompany } from '#ui/company';
import { FileButton } from '#ui/files';
import { FieldRow } from '#ui/form';
import { ChoiceInput, MonthInput, PlainInput } from '#ui/inputs';
import { JobProgress, useJob } from '#ui/jobs';
import { Page } from '#ui/page';
import { useFormat, useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

export function ExportScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const { company, period } = useCompany();
  const isGerman = company.country === 'DE';
  const [target, setTarget] = useState(isGerman ? 'datev' : 'ntcs');
  const [months, setMonths] = useState({ from: period, to: period });
  const [extras, setExtras] = useState({ openingBalances: false, receipts: false });
  const [numbers, setNumbers] = useLocalStorage({
    key: `kontor.datev.${company.id}`,
    defaultValue: { consultant: '', client: '' },
  });
  const datev = useJob(exportApi.datev);
  const bmd = useJob(exportApi.bmd);
  const audit = useJob(exportApi.audit);
  const job = { datev, audit }[target] ?? bmd;
  const faults = job.error instanceof Refusal ? job.error.problem.errors : [];
  const errorAt = (field: string): string | undefined =>
    faults.find(({ path }) => path === field)?.detail;

  function start(): void {
    const { openingBalances } = extras;
    const ids = {
      consultant: Number(numbers.consultant) || 0,
      client: Number(numbers.client) || 0,
    };
    if (target === 'audit') audit.start({ body: months });
    else if (target === 'datev') datev.start({ body: { ...months, ...extras, ...ids } });
    else
      bmd.start({
        body: { ...months, openingBalances, dialect: target === 'old' ? '5.5' : 'ntcs' },
      });
  }

  const extra = (name: keyof typeof extras) => ({
    label: t(name),
    checked: extras[name],
    onChange: () => setExtras({ ...extras, [name]: !extras[name] }),
  });
  const advisers: Record<string, string> = isGerman
    ? { datev: t('datev') }
    : { ntcs: t('ntcs'), old: t('old') };

  return (
    <Page title={t('title')} hint={t('hint')}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          start();
        }}
      >
        <Stack gap="sm" maw={440}>
          <ChoiceInput
            autoFocus
            label={t('target')}
            description={t(target === 'audit' ? 'auditHint' : 'adviserHint')}
            choices={{ ...advisers, audit: t('audit') }}
            value={target}
            onChange={({ currentTarget }) => setTarget(currentTarget.value)}
          />
          <FieldRow>
            {(['from', 'to'] as const).map((end) => (
              <MonthInput
                key={end}
                label={t(end)}
                value={months[end]}
                error={errorAt(end)}
                onChange={(month) => setMonths({ ...months, [end]: month })}
              />
            ))}
          </FieldRow>
          {target === 'datev' && (
            <FieldRow>
              {(['consultant', 'client'] as const).map((name) => (
                <PlainInput
                  key={name}
                  label={t(name)}
                  inputMode="numeric"
                  value={numbers[name]}
                  error={errorAt(name)}
                  onChange={(value) => setNumbers({ ...numbers, [name]: value })}
                />
              ))}
            </FieldRow>
          )}
          {target !== 'audit' && (
            <Checkbox {...extra('openingBalances')} description={t('openingHint')} />
          )}
          {target === 'datev' && <Checkbox {...extra('receipts')} />}
          <Group>
            <Button type="submit" disabled={job.running}>
              {w('export')}
            </Button>
          </Group>
        </Stack>
      </form>
      <JobProgress job={job} label={t('running')} />
      {job.result && <Exported result={job.result} />}
    </Page>
  );
}

function Exported({ result: { files, rowCount, notes } }: { result: ExportResult }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  return (
    <Stack gap="xs" mt="xs">
      <Title order={2}>{t('done', { rows: format.number(rowCount) })}</Title>
      <Group gap="xs">
        {files.map(({ id, name }) => (
          <FileButton key={id} fileId={id}>
            {name}
          </FileButton>
        ))}
      </Group>
      {notes.length > 0 && (
        <Alert color="gray">
          {notes.map((note) => (
            <Text key={note}>{note}</Text>
          ))}
        </Alert>
      )}
    </Stack>
  );
}
