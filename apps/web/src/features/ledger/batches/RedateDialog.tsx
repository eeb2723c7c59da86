import { batchApi, type Batch } from '@kontor/contracts/ledger';
import { NumberInput, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { showDone } from '#ui/api';
import { FieldRow, FormDialog, useApiForm } from '#ui/form';
import { DateInput } from '#ui/inputs';
import { useTexts } from './texts.ts';

export function RedateDialog({ batch, onClose }: { batch: Batch; onClose: () => void }): ReactNode {
  const t = useTexts();
  const state = useApiForm({
    endpoint: batchApi.redate,
    params: { batchId: batch.id },
    initialValues: { fromPosition: 1, toPosition: batch.voucherCount, date: '', postingDate: '' },
    onSaved({ voucherCount }) {
      showDone(t('redated', { count: voucherCount }));
      onClose();
    },
  });
  const { form } = state;
  const whole = { hideControls: true, allowDecimal: false };
  return (
    <FormDialog title={t('redate')} state={state} onClose={onClose}>
      <Text c="dimmed">{t('redateHint')}</Text>
      <FieldRow>
        <NumberInput label={t('fromPosition')} {...whole} {...form.getInputProps('fromPosition')} />
        <NumberInput label={t('toPosition')} {...whole} {...form.getInputProps('toPosition')} />
      </FieldRow>
      <FieldRow>
        <DateInput label={t('postingDate')} data-autofocus {...form.getInputProps('postingDate')} />
        <DateInput label={t('date')} {...form.getInputProps('date')} />
      </FieldRow>
    </FormDialog>
  );
}
