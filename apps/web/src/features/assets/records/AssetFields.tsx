import { ASSET_CLASS_LABELS } from '@kontor/contracts/assets';
import { Checkbox, NumberInput, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useCompany } from '#ui/company';
import { FieldRow, MoreFields } from '#ui/form';
import { AccountPicker, AmountInput, ChoiceInput, DateInput, DecimalInput } from '#ui/inputs';
import { useTexts } from './texts.ts';
import { useField, type AssetForm } from './use-field.ts';
import { MethodFields, RuleFields } from './ValuationFields.tsx';

interface Props {
  form: AssetForm;
}

export function AssetFields({ form }: Props): ReactNode {
  const t = useTexts();
  const field = useField(form);
  const { tax, commercialDiffers, underConstruction } = form.values;
  return (
    <>
      <FieldRow shares={[2, 1]}>
        <TextInput autoFocus {...field('name')} />
        <TextInput placeholder={t('nextFree')} data-skip {...field('number')} />
      </FieldRow>
      <FieldRow shares={[2, 1]}>
        <AccountPicker kinds={['ledger']} {...field('account')} />
        <ChoiceInput choices={ASSET_CLASS_LABELS} {...field('assetClass')} />
      </FieldRow>
      <FieldRow>
        <AmountInput {...field('cost')} />
        <DateInput {...field('acquired')} />
        <DateInput
          placeholder={t(underConstruction ? 'underConstruction' : 'asAcquired')}
          disabled={underConstruction}
          {...field('inService')}
          {...(underConstruction && { value: '' })}
        />
      </FieldRow>
      <MethodFields form={form} book="tax" />
      <AccountPicker kinds={['ledger']} placeholder={t('usual')} {...field('expenseAccount')} />
      <RuleFields form={form} book="tax" />
      <Checkbox
        label={t('commercialDiffers')}
        data-skip
        checked={commercialDiffers}
        onChange={({ currentTarget: { checked } }) =>
          form.setValues({
            commercialDiffers: checked,
            commercial: { ...tax, investmentDeduction: '', specialPercentByYear: [] },
          })
        }
      />
      {commercialDiffers && (
        <>
          <MethodFields form={form} book="commercial" />
          <RuleFields form={form} book="commercial" />
        </>
      )}
      <RareFields form={form} />
    </>
  );
}

function RareFields({ form }: Props): ReactNode {
  const t = useTexts();
  const field = useField(form);
  const { country } = useCompany().company;
  return (
    <MoreFields>
      <Checkbox
        label={t('underConstruction')}
        {...form.getInputProps('underConstruction', { type: 'checkbox' })}
      />
      <FieldRow shares={[2, 1]}>
        <TextInput {...field('supplier')} />
        <TextInput {...field('invoiceNumber')} />
      </FieldRow>
      <FieldRow>
        <TextInput {...field('serialNumber')} />
        <NumberInput hideControls allowDecimal={false} {...field('quantity')} />
        <DecimalInput {...field('priorUseYears')} />
      </FieldRow>
      <AccountPicker kinds={['ledger']} {...field('accumulatedAccount')} />
      {country === 'DE' && (
        <FieldRow shares={[2, 1]}>
          <AccountPicker kinds={['ledger']} {...field('specialAccount')} />
          <DateInput {...field('completed')} />
        </FieldRow>
      )}
      <Textarea rows={2} {...field('note')} />
    </MoreFields>
  );
}
