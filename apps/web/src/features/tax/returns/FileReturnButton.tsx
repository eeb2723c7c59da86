import { vatReturnApi, type VatReturn } from '@kontor/contracts/tax';
import { Button, Checkbox, Modal, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useCompany } from '#ui/company';
import { Form, useApiForm } from '#ui/form';
import { DateInput } from '#ui/inputs';
import { useWords } from '#ui/texts';
import { useFilingTexts } from '../filings/texts.ts';
import { useTexts } from './texts.ts';

export function FileReturnButton({ vatReturn }: { vatReturn: VatReturn }): ReactNode {
  const t = useTexts();
  const f = useFilingTexts();
  const w = useWords();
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
  const cancel = (
    <Button variant="default" onClick={close}>
      {w('cancel')}
    </Button>
  );
  return (
    <>
      <Button disabled={obstacles.length > 0} onClick={open}>
        {title}
      </Button>
      <Modal opened={opened} onClose={close} title={title} withCloseButton={false}>
        <Form state={state} submitLabel={t('confirm')} actions={cancel}>
          <Text>{t('fileEffect')}</Text>
          <DateInput label={t('postingDate')} {...state.form.getInputProps('postingDate')} />
          {maySetOff && (
            <Checkbox
              label={t('setsOffRefund')}
              {...state.form.getInputProps('setsOffRefund', { type: 'checkbox' })}
            />
          )}
        </Form>
      </Modal>
    </>
  );
}
