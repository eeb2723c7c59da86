import { ASSET_FIELD_LABELS, assetGroupApi, assetSettingsApi } from '@kontor/contracts/assets';
import { Checkbox } from '@mantine/core';
import type { ReactNode } from 'react';
import { useApi, useList } from '#ui/api';
import { FieldRow } from '#ui/form';
import { DateInput } from '#ui/inputs';
import { useFormat } from '#ui/texts';
import { Field } from '../fields/Field.tsx';
import { Departures } from './Departures.tsx';
import { GroupPicker } from './GroupPicker.tsx';
import { RareFields } from './RareFields.tsx';
import { useTexts } from './texts.ts';
import { MethodFields, RuleFields } from './ValuationFields.tsx';
import type { AssetForm } from './values.ts';

interface Props {
  form: AssetForm;
  isNew: boolean;
  /** A new sub-asset takes method and remaining life from its main asset. */
  follows?: boolean;
}

export function AssetFields({ form, isNew, follows }: Props): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { data: groups = [] } = useList(assetGroupApi.list);
  const { data: settings } = useApi(assetSettingsApi.get);
  const { tax, commercialDiffers, underConstruction, groupCode } = form.values;

  return (
    <>
      <FieldRow shares={[2, 1]}>
        <Field form={form} name="name" autoFocus />
        <Field form={form} name="number" placeholder={t('nextFree')} skip />
      </FieldRow>
      <GroupPicker form={form} isNew={isNew} />
      <FieldRow shares={[2, 1]}>
        <Field form={form} name="account" />
        <Field form={form} name="assetClass" />
      </FieldRow>
      <FieldRow>
        <Field form={form} name="cost" />
        <Field form={form} name="acquired" />
        <DateInput
          label={format.word(ASSET_FIELD_LABELS.inService)}
          placeholder={t(underConstruction ? 'underConstruction' : 'asAcquired')}
          disabled={underConstruction}
          {...form.getInputProps('inService')}
          {...(underConstruction && { value: '' })}
        />
      </FieldRow>
      {!follows && <MethodFields form={form} book="tax" />}

      {!follows && (
        <>
          <RuleFields form={form} book="tax" />
          <Checkbox
            label={t('commercialDiffers')}
            data-skip
            checked={commercialDiffers}
            onChange={({ currentTarget: { checked } }) =>
              form.setValues({
                commercialDiffers: checked,
                commercial: { ...tax, specialPercentByYear: [] },
              })
            }
          />
          {commercialDiffers && (
            <>
              <MethodFields form={form} book="commercial" />
              <RuleFields form={form} book="commercial" />
            </>
          )}
        </>
      )}
      <RareFields form={form} />
      {settings && !follows && form.isDirty() && (
        <Departures
          values={form.values}
          group={groups.find(({ code }) => code === groupCode)}
          settings={settings}
        />
      )}
    </>
  );
}
