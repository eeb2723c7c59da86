import { paymentRunApi, type Payment, type PaymentRun } from '@kontor/contracts/payments';
import { RETURN_REASONS } from '@kontor/domain/payments';
import { Text, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { today } from '#ui/company';
import { FormDialog, useApiForm, withBlanks } from '#ui/form';
import { ChoiceInput, DateInput } from '#ui/inputs';
import { useFormat, useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

interface Props {
  run: PaymentRun;
  payment: Payment;
  onClose: () => void;
}

export function RewordDialog({ run, payment, onClose }: Props): ReactNode {
  const t = useTexts();
  const { remittanceText, reference, name } = payment;
  const state = useApiForm({
    endpoint: paymentRunApi.reword,
    params: { runId: run.id, paymentId: payment.id },
    initialValues: withBlanks({ remittanceText, reference }),
    onSaved: onClose,
  });
  const { form } = state;
  return (
    <FormDialog title={t('reword', { name })} state={state} onClose={onClose}>
      <Textarea
        label={t('remittanceText')}
        description={t('length', { length: form.values.remittanceText.length })}
        rows={3}
        data-autofocus
        {...form.getInputProps('remittanceText')}
      />
      <TextInput
        label={t('reference')}
        description={t('referenceHint')}
        {...form.getInputProps('reference')}
      />
    </FormDialog>
  );
}

export function ReturnDialog({ run, payment, onClose }: Props): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const state = useApiForm({
    endpoint: paymentRunApi.takeBack,
    params: { runId: run.id, paymentId: payment.id },
    initialValues: { date: today(), reasonCode: '' },
    onSaved: onClose,
  });
  const reasons = Object.entries(RETURN_REASONS).map(([code, reason]) => [
    code,
    `${code} ${format.word(reason)}`,
  ]);
  return (
    <FormDialog
      title={t('return', { name: payment.name })}
      state={state}
      submitLabel={t('takeBack')}
      onClose={onClose}
    >
      <Text>{t('returnEffect')}</Text>
      <DateInput label={w('date')} data-autofocus {...state.form.getInputProps('date')} />
      <ChoiceInput
        label={t('reason')}
        choices={{ '': t('unknown'), ...Object.fromEntries(reasons) }}
        {...state.form.getInputProps('reasonCode')}
      />
    </FormDialog>
  );
}

export function ReinstateDialog({ run, payment, onClose }: Props): ReactNode {
  const t = useTexts();
  const state = useApiForm({
    endpoint: paymentRunApi.reinstate,
    params: { runId: run.id, paymentId: payment.id },
    initialValues: { postingDate: '' },
    onSaved: onClose,
  });
  return (
    <FormDialog
      title={t('reinstate', { name: payment.name })}
      state={state}
      submitLabel={t('repost')}
      onClose={onClose}
    >
      <Text>{t('reinstateEffect')}</Text>
      <DateInput
        label={t('repostDate')}
        placeholder={t('asTakenBack')}
        {...state.form.getInputProps('postingDate')}
      />
    </FormDialog>
  );
}
