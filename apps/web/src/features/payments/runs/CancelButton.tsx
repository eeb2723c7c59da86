import { paymentRunApi, type PaymentRun } from '@kontor/contracts/payments';
import { Alert, Button, Modal, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Form, useApiForm } from '#ui/form';
import { DateInput } from '#ui/inputs';
import { useTexts } from './texts.ts';

export function CancelButton({ run }: { run: PaymentRun }): ReactNode {
  const t = useTexts();
  const [opened, { open, close }] = useDisclosure();
  const state = useApiForm({
    endpoint: paymentRunApi.cancel,
    params: { runId: run.id },
    initialValues: { postingDate: run.executionDate },
    onSaved: close,
  });
  const keep = (
    <Button variant="default" onClick={close} data-autofocus>
      {t('keep')}
    </Button>
  );
  return (
    <>
      <Button variant="subtle" color="red" onClick={open}>
        {t('cancel')}
      </Button>
      <Modal opened={opened} onClose={close} title={t('cancel')} withCloseButton={false}>
        <Form state={state} submitLabel={t('cancel')} actions={keep}>
          {run.state === 'waiting' ? (
            <Text>{t('cancelWaiting')}</Text>
          ) : (
            <>
              <Alert color="red">{t('cancelWarning')}</Alert>
              <Text>{t('cancelEffect')}</Text>
              <DateInput label={t('postingDate')} {...state.form.getInputProps('postingDate')} />
            </>
          )}
        </Form>
      </Modal>
    </>
  );
}
