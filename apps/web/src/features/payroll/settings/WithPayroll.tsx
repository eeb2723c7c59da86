import { establishmentApi, type Establishment } from '@kontor/contracts/payroll';
import { Box } from '@mantine/core';
import type { ReactNode } from 'react';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { Form, useApiForm } from '#ui/form';
import { Loaded, Page } from '#ui/page';
import { EstablishmentFields } from './EstablishmentFields.tsx';
import { useTexts } from './texts.ts';

const USUAL = {
  state: '',
  contributionAccount: '',
  eldaSerialNumber: '',
  eldaTest: true,
  svRounding: 'summed',
  chamberMember: true,
  senderName: '',
  senderStreet: '',
  senderPostcode: '',
  senderTown: '',
  senderEmail: '',
};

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
  const state = useApiForm({ endpoint: establishmentApi.create, initialValues: USUAL });
  return (
    <Page title={t('setUp')} hint={t('setUpHint')}>
      <Box maw={560}>
        <Form state={state} submitLabel={t('setUpNow')} readOnly={!can('payroll:write')}>
          <EstablishmentFields form={state.form} />
        </Form>
      </Box>
    </Page>
  );
}
