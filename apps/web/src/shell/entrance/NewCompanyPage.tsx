import { companyApi } from '@kontor/contracts/companies';
import { dateFrom, yearOf } from '@kontor/domain/calendar';
import { Button, Divider, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { RestoreButton } from '#features/platform/backups';
import { useList } from '#ui/api';
import { today } from '#ui/company';
import { FieldRow, Form, useApiForm } from '#ui/form';
import { ChoiceInput, DateInput } from '#ui/inputs';
import { JobProgress, useJob } from '#ui/jobs';
import { EntrancePage } from './EntrancePage.tsx';
import { useTexts } from './texts.ts';

export function NewCompanyPage(): ReactNode {
  const t = useTexts();
  const navigate = useNavigate();
  const enter = ({ id }: { id: string }): void => void navigate(`/companies/${id}`);
  const { data: others = [] } = useList(companyApi.list);
  const sample = useJob(companyApi.createSample, enter);
  const state = useApiForm({
    endpoint: companyApi.create,
    initialValues: { name: '', chart: 'EKR', fiscalYearStart: dateFrom(yearOf(today()), 1, 1) },
    toBody: (values) => ({ ...values, country: values.chart === 'EKR' ? 'AT' : 'DE' }),
    onSaved: enter,
  });
  const { form } = state;

  const back = others.length > 0 && (
    <Button variant="default" component={Link} to="/">
      {t('back')}
    </Button>
  );
  return (
    <EntrancePage title={t('newCompany')}>
      <Form state={state} submitLabel={t('createCompany')} actions={back}>
        <TextInput label={t('companyName')} autoFocus {...form.getInputProps('name')} />
        <FieldRow>
          <ChoiceInput
            label={t('chart')}
            choices={{ EKR: t('EKR'), SKR03: t('SKR03'), SKR04: t('SKR04') }}
            {...form.getInputProps('chart')}
          />
          <DateInput label={t('fiscalYearStart')} {...form.getInputProps('fiscalYearStart')} />
        </FieldRow>
      </Form>
      <Divider label={t('or')} />
      <Text c="dimmed">{t('sampleHint')}</Text>
      <JobProgress job={sample} label={t('creatingSample')} />
      {!sample.running && (
        <Button variant="light" onClick={() => sample.start()}>
          {t('createSample')}
        </Button>
      )}
      {!sample.running && <RestoreButton />}
    </EntrancePage>
  );
}
