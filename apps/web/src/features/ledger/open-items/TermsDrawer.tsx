import { openItemApi, type OpenItem } from '@kontor/contracts/ledger';
import type { ReactNode } from 'react';
import { RecordLink } from '#ui/feature';
import { FieldRow, MoreFields } from '#ui/form';
import { History } from '#ui/history';
import { AmountInput, DateInput, DecimalInput, PlainInput, TaxCodePicker } from '#ui/inputs';
import { RecordDrawer, type FieldsProps } from '#ui/master-data';
import { useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

const BLANK = {
  dueDate: '',
  discountUntil: '',
  discountPercent: '',
  secondDiscountUntil: '',
  secondDiscountPercent: '',
  discountableAmount: '',
  text: '',
  openingTaxCode: '',
};

export function TermsDrawer({ item, onClose }: { item: OpenItem; onClose: () => void }): ReactNode {
  const t = useTexts();
  return (
    <RecordDrawer
      item={item}
      guarded={false}
      onClose={onClose}
      record={{
        api: openItemApi,
        keyOf: ({ id }) => id,
        titleOf: ({ number }) => `${t('item')} ${number}`,
        blank: BLANK,
        Fields,
        history: ({ id }) => <History subject="open-item" recordKey={id} />,
        related: ({ id: key }) => (
          <RecordLink to={{ target: 'payment-instruction', key }}>{t('paymentDetails')}</RecordLink>
        ),
      }}
    />
  );
}

function Fields({ form }: FieldsProps<typeof BLANK>): ReactNode {
  const t = useTexts();
  const w = useWords();
  return (
    <>
      <FieldRow>
        <DateInput label={t('dueDate')} data-autofocus {...form.getInputProps('dueDate')} />
        <AmountInput
          label={t('discountableAmount')}
          placeholder={t('whole')}
          {...form.getInputProps('discountableAmount')}
        />
      </FieldRow>
      <FieldRow>
        <DateInput label={t('discountUntil')} {...form.getInputProps('discountUntil')} />
        <DecimalInput label={t('discountPercent')} {...form.getInputProps('discountPercent')} />
      </FieldRow>
      <FieldRow>
        <DateInput
          label={t('secondDiscountUntil')}
          {...form.getInputProps('secondDiscountUntil')}
        />
        <DecimalInput
          label={t('secondDiscountPercent')}
          {...form.getInputProps('secondDiscountPercent')}
        />
      </FieldRow>
      <PlainInput label={w('text')} {...form.getInputProps('text')} />
      <MoreFields>
        <TaxCodePicker
          label={t('openingTaxCode')}
          description={t('openingTaxCodeHint')}
          {...form.getInputProps('openingTaxCode')}
        />
      </MoreFields>
    </>
  );
}
