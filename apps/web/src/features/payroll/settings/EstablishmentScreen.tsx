import { establishmentApi, type Establishment } from '@kontor/contracts/payroll';
import { SimpleGrid, Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { showDone } from '#ui/api';
import { useCompany } from '#ui/company';
import { Form, useApiForm, withBlanks } from '#ui/form';
import { History } from '#ui/history';
import { Page } from '#ui/page';
import { useWords } from '#ui/texts';
import { EstablishmentFields } from './EstablishmentFields.tsx';
import { useTexts } from './texts.ts';
import { WithPayroll } from './WithPayroll.tsx';

export function EstablishmentScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  return (
    <WithPayroll>
      {(establishment) => (
        <Page title={t('establishment')}>
          <SimpleGrid cols={2} spacing="xl">
            <EstablishmentForm key={establishment.version} establishment={establishment} />
            <Stack gap="xs">
              <Title order={2}>{w('history')}</Title>
              <History subject="establishment" recordKey={establishment.id} />
            </Stack>
          </SimpleGrid>
        </Page>
      )}
    </WithPayroll>
  );
}

function EstablishmentForm({ establishment }: { establishment: Establishment }): ReactNode {
  const w = useWords();
  const { can } = useCompany();
  const { id, ...fields } = establishment;
  const state = useApiForm({
    endpoint: establishmentApi.update,
    params: { establishmentId: id },
    initialValues: withBlanks(fields),
    onSaved: () => showDone(w('saved')),
  });
  return (
    <Form state={state} readOnly={!can('payroll:write')} guarded>
      <EstablishmentFields form={state.form} />
    </Form>
  );
}
