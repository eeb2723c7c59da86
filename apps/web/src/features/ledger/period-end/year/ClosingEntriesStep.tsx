import { voucherApi } from '@kontor/contracts/ledger';
import { Button, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useCompany } from '#ui/company';
import { FieldRow, FormDialog, useApiForm } from '#ui/form';
import { AccountPicker, AmountInput } from '#ui/inputs';
import { useWords } from '#ui/texts';
import { ScreenButton, Step } from './Step.tsx';
import { rangeQuery, type StepProps } from './steps.tsx';
import { useTexts } from './texts.ts';

export function ClosingEntriesStep({ year, closing }: StepProps): ReactNode {
  const t = useTexts();
  const count = closing.closingEntries;
  const [entering, dialog] = useDisclosure();
  const actions = (
    <>
      {useCompany().can('ledger:write') && !closing.finalised && (
        <Button variant="light" onClick={dialog.open}>
          {t('newEntry')}
        </Button>
      )}
      <ScreenButton to={`reports/journal?${rangeQuery(year)}&onlyYearEnd=true`}>
        {t('journal')}
      </ScreenButton>
    </>
  );
  return (
    <Step title={t('closingEntries')} done={closing.finalised || undefined} actions={actions}>
      {count === 0 ? t('noEntries') : t('entries', { count })}{' '}
      {!closing.finalised && t('staysOpen')}
      {entering && <EntryDialog year={year} closing={closing} onClose={dialog.close} />}
    </Step>
  );
}

/** A transfer without tax, as most closing entries are. */
function EntryDialog({ year, closing, onClose }: StepProps & { onClose: () => void }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const number = `UB-${closing.closingEntries + 1}`;
  const state = useApiForm({
    endpoint: voucherApi.create,
    initialValues: { account: '', contraAccount: '', amount: '', number, text: '' },
    toBody: (values) => ({ ...values, type: 'BB', date: year.end, yearEnd: true, taxCode: null }),
    onSaved: onClose,
  });
  const { form } = state;
  return (
    <FormDialog title={t('newEntry')} state={state} submitLabel={t('postEntry')} onClose={onClose}>
      <FieldRow>
        <AccountPicker
          label={t('debitAccount')}
          data-autofocus
          {...form.getInputProps('account')}
        />
        <AccountPicker label={t('creditAccount')} {...form.getInputProps('contraAccount')} />
      </FieldRow>
      <FieldRow shares={[1, 1, 2]}>
        <AmountInput label={w('amount')} {...form.getInputProps('amount')} />
        <TextInput label={t('voucher')} {...form.getInputProps('number')} />
        <TextInput label={w('text')} {...form.getInputProps('text')} />
      </FieldRow>
    </FormDialog>
  );
}
