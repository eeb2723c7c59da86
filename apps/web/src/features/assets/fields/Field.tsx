// Assets, groups and settings share their fields. A field's name decides its label and its input.

import {
  ASSET_CLASS_LABELS,
  ASSET_FIELD_LABELS,
  BOOK_LABELS,
  DISPOSAL_RULE_LABELS,
  FIRST_YEAR_RULE_LABELS,
  METHOD_LABELS,
  ROUNDING_LABELS,
  type AssetField,
} from '@kontor/contracts/assets';
import type { Wording } from '@kontor/domain/wording';
import { Checkbox, NumberInput, Textarea, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { FieldRow } from '#ui/form';
import {
  AccountPicker,
  AmountInput,
  ChoiceInput,
  DateInput,
  DecimalInput,
  DimensionPicker,
} from '#ui/inputs';
import { useFormat } from '#ui/texts';

interface Place {
  form: Pick<UseFormReturnType<Record<string, unknown>>, 'getInputProps'>;
  /** The path of the object that has the field, such as `tax`. */
  within?: string;
}

interface Props extends Place {
  name: AssetField;
  placeholder?: string;
  description?: string;
  /** The id of a `datalist` with suggestions. */
  list?: string;
  choices?: Readonly<Record<string, Wording | string>>;
  autoFocus?: boolean;
  /** Enter passes over it. */
  skip?: boolean;
}

const CHOICES: Partial<Record<AssetField, Readonly<Record<string, Wording>>>> = {
  assetClass: ASSET_CLASS_LABELS,
  method: METHOD_LABELS,
  firstYearRule: FIRST_YEAR_RULE_LABELS,
  disposalRule: DISPOSAL_RULE_LABELS,
  rounding: ROUNDING_LABELS,
  postedBook: BOOK_LABELS,
};
const FLAGS: readonly AssetField[] = [
  'active',
  'restricted',
  'eco',
  'switchToLinear',
  'deductsInBothBooks',
  'transfersProRata',
  'numberByAccount',
];
const COUNTS: readonly AssetField[] = ['quantity', 'leaseMonths', 'subDigits'];
const DATE = /Date$|^(acquired|inService|completed|takenOver|firstRegistered|validFrom)$/;
const AMOUNT = /^cost$|(Cost|Value|Amount|Reserve|Price|Residual|Deduction)$/;
const RATE = /(Years|Percent|Index|Area)$/;

export function Field({
  form,
  within,
  name,
  choices = CHOICES[name],
  skip,
  ...more
}: Props): ReactNode {
  const format = useFormat();
  const path = within ? `${within}.${name}` : name;
  const label = format.word(ASSET_FIELD_LABELS[name]);
  if (FLAGS.includes(name))
    return <Checkbox label={label} {...form.getInputProps(path, { type: 'checkbox' })} />;

  const props = { label, 'data-skip': skip || undefined, ...more, ...form.getInputProps(path) };
  if (choices) return <ChoiceInput choices={choices} {...props} />;
  if (/account$/i.test(name)) return <AccountPicker kinds={['ledger']} {...props} />;
  if (COUNTS.includes(name)) return <NumberInput hideControls allowDecimal={false} {...props} />;
  if (DATE.test(name)) return <DateInput {...props} />;
  if (AMOUNT.test(name)) return <AmountInput {...props} />;
  if (RATE.test(name)) return <DecimalInput {...props} />;
  if (name === 'costCentre' || name === 'costObject')
    return <DimensionPicker kind={name} {...props} />;
  return name === 'note' ? <Textarea rows={2} {...props} /> : <TextInput {...props} />;
}

/** Each inner list is a row. */
export function FieldRows({
  rows,
  placeholder,
  ...place
}: Place & { rows: readonly (readonly AssetField[])[]; placeholder?: string }): ReactNode {
  return rows.map((names) => (
    <FieldRow key={names.join()}>
      {names.map((name) => (
        <Field key={name} name={name} placeholder={placeholder} {...place} />
      ))}
    </FieldRow>
  ));
}
