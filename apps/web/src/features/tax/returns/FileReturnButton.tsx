import { vatReturnApi, type VatReturn } from '@kontor/contracts/tax';
import { Button, Checkbox, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useCompany } from '#ui/company';
import { FormDialog, useApiForm } from '#ui/form';
import { DateInput } from '#ui/inputs';
import { useFilingTexts } from '../filings/texts.ts';
import { useTexts } from './texts.ts';

export function FileReturnButton({ vatReturn }: { vatReturn: VatReturn }): ReactNode {
  const t = useTexts();
  const f = useFilingTexts();

  const [opened, { open, close }] = useDisclosure();
  const { period, amount, postingDate, obstacles, filings } = vatReturn;
  const state = useApiForm({
    endpoint: vatReturnApi.file,
    params: { period },
    initialValues: { postingDate, setsOffRefund: false },
    toBody: (values) => ({ ...values, amount }),
    onSaved: close,
  });
  const maySetOff =
    useCompany().company.country === 'AT' && amount.startsWith('-') && filings.length === 0;
  const title = filings.length > 0 ? f('correct') : t('file');

  return (
    <>
      <Button disabled={obstacles.length > 0} onClick={open}>
        {title}
      </Button>
      {opened && (
        <FormDialog title={title} state={state} submitLabel={t('confirm')} onClose={close}>
          <Text>{t('fileEffect')}</Text>
          <DateInput label={t('postingDate')} {...state.form.getInputProps('postingDate')} />
          {maySetOff && (
            <Checkbox
              label={t('setsOffRefund')}
              {...state.form.getInputProps('setsOffRefund', { type: 'checkbox' })}
            />
          )}
        </FormDialog>
      )}
    </>
  );
}
