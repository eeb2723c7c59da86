import { establishmentApi, ESTABLISHMENTS, type Establishment } from '@kontor/contracts/payroll';
import { Box, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { Form, useApiForm } from '#ui/form';
import { Loaded, Page } from '#ui/page';
import { RecordFields } from '../records/RecordFields.tsx';
import { blankOf } from '../records/values.ts';
import { useTexts } from './texts.ts';

const { state: inState, contributionAccount, eldaSerialNumber, eldaTest } = ESTABLISHMENTS.fields;
const FIRST_FIELDS = { state: inState, contributionAccount, eldaSerialNumber, eldaTest };

interface Props {
  children: (establishment: Establishment) => ReactNode;
}

/** Until payroll is set up, every one of its screens offers to do that. */
export function WithPayroll({ children }: Props): ReactNode {
  const establishments = useList(establishmentApi.list);
  return (
    <Loaded query={establishments}>
      {([establishment]) => (establishment ? children(establishment) : <SetUp />)}
    </Loaded>
  );
}

function SetUp(): ReactNode {
  const t = useTexts();
  const { can } = useCompany();
  const state = useApiForm({
    endpoint: establishmentApi.create,
    initialValues: blankOf(FIRST_FIELDS),
  });
  return (
    <Page title={t('setUp')} hint={t('setUpHint')}>
      <Box maw={560}>
        <Form state={state} submitLabel={t('setUpNow')} readOnly={!can('payroll:write')}>
          <RecordFields form={state.form} fields={FIRST_FIELDS} />
          <Text c="dimmed">{t('testHint')}</Text>
        </Form>
      </Box>
    </Page>
  );
}
