import { DIMENSION_LABELS } from '@kontor/contracts/companies';
import { voucherApi, type VoucherDetail } from '@kontor/contracts/ledger';
import { DIMENSION_KINDS } from '@kontor/domain/ledger';
import { Text, Textarea, TextInput } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import { FieldRow, Form, useApiForm, withBlanks } from '#ui/form';
import { DateInput, DimensionPicker } from '#ui/inputs';
import { useFormat, useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

export function CorrectionForm({
  voucher,
  onSaved,
}: {
  voucher: VoucherDetail;
  onSaved: () => void;
}): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const { id, number, reference, date, postingDate, text, version } = voucher;
  const editable = voucher.reversesId ? [] : voucher.lines.filter(({ role }) => role !== 'tax');
  const lines = editable.map(
    ({ position, text: own, branch, costCentre, costObject, serviceDate }) => ({
      position,
      text: own,
      branch,
      costCentre,
      costObject,
      serviceDate,
    }),
  );
  const state = useApiForm({
    endpoint: voucherApi.correct,
    params: { voucherId: id },
    initialValues: withBlanks({ number, reference, date, postingDate, text, lines, version }),
    onSaved,
  });
  const { form } = state;

  return (
    <Form state={state}>
      <Text c="dimmed">{t('correctHint')}</Text>
      <FieldRow>
        <TextInput label={t('number')} data-autofocus {...form.getInputProps('number')} />
        <TextInput label={t('reference')} {...form.getInputProps('reference')} />
        <DateInput label={t('date')} {...form.getInputProps('date')} />
        <DateInput label={t('postingDate')} {...form.getInputProps('postingDate')} />
      </FieldRow>
      <Textarea label={w('text')} rows={2} {...form.getInputProps('text')} />
      {editable.map(({ position, account, accountName, amount }, index) => (
        <Fragment key={position}>
          <Text fw={600} mb={-8}>{`${account} ${accountName}: ${format.money(amount)}`}</Text>
          <FieldRow shares={[3, 2, 2, 2, 2]}>
            <TextInput label={t('lineText')} {...form.getInputProps(`lines.${index}.text`)} />
            {DIMENSION_KINDS.map((kind) => (
              <DimensionPicker
                key={kind}
                kind={kind}
                label={format.word(DIMENSION_LABELS[kind])}
                {...form.getInputProps(`lines.${index}.${kind}`)}
              />
            ))}
            <DateInput
              label={t('serviceDate')}
              {...form.getInputProps(`lines.${index}.serviceDate`)}
            />
          </FieldRow>
        </Fragment>
      ))}
    </Form>
  );
}
