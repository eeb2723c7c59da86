// The input for a described field.

import {
  CATALOGUES,
  isCataloguePath,
  type Catalogue,
  type Field,
  type Source,
} from '@kontor/contracts/payroll';
import { Checkbox, NumberInput, Textarea } from '@mantine/core';
import { lazy, Suspense, type ReactNode } from 'react';
import { useList } from '#ui/api';
import {
  AccountPicker,
  AmountInput,
  ChoiceInput,
  DateInput,
  DecimalInput,
  DimensionPicker,
  MonthInput,
  Picker,
  PlainInput,
  TaxCodePicker,
  type FieldProps,
} from '#ui/inputs';
import { useFormat, useLanguage } from '#ui/texts';
import type { Inputs } from '../fields.ts';

interface Props {
  form: Inputs;
  path: string;
  field: Field; /** In a table, where the column says it. */
  unlabelled?: boolean;
}

const FormulaEditor = lazy(async () => ({
  default: (await import('../formulas/FormulaEditor.tsx')).FormulaEditor,
}));

export function FieldInput({ form, path, field, unlabelled }: Props): ReactNode {
  const label = useFormat().word(field.label);
  if (field.input === 'flag')
    return <Checkbox label={label} {...form.getInputProps(path, { type: 'checkbox' })} />;

  const props = {
    ...(unlabelled ? { 'aria-label': label } : { label }),
    ...form.getInputProps(path),
  };
  switch (field.input) {
    case 'amount':
      return <AmountInput {...props} />;
    case 'number':
      return <DecimalInput {...props} />;
    case 'integer':
      return <NumberInput {...props} hideControls allowDecimal={false} />;
    case 'date':
      return <DateInput {...props} />;
    case 'month':
      return <MonthInput {...props} />;
    case 'memo':
      return <Textarea {...props} autosize minRows={2} />;
    case 'formula':
      return (
        <Suspense>
          <FormulaEditor {...props} label={label} />
        </Suspense>
      );
    case 'choice':
      return (
        <ChoiceInput
          {...props}
          choices={{ ...(field.fallback == null && { '': '–' }), ...field.choices }}
        />
      );
    case 'reference':
      return <ReferencePicker {...props} source={field.source ?? 'account'} />;
    default:
      return <PlainInput {...props} />;
  }
}

export function ReferencePicker({ source, ...props }: FieldProps & { source: Source }): ReactNode {
  if (isCataloguePath(source)) return <CataloguePicker {...props} catalogue={CATALOGUES[source]} />;
  if (source === 'taxCode') return <TaxCodePicker {...props} />;
  return source === 'account' ? (
    <AccountPicker {...props} />
  ) : (
    <DimensionPicker {...props} kind={source} />
  );
}

function CataloguePicker({
  catalogue,
  ...props
}: FieldProps & { catalogue: Catalogue }): ReactNode {
  const { data: records = [] } = useList(catalogue.api.list);
  const english = useLanguage() === 'en';
  const options = records
    .filter(({ inactive, number }) => !inactive || number === props.value)
    .map(({ number, name, englishName }) => ({
      value: number,
      label: String((english && englishName) || name),
    }));
  return <Picker {...props} options={options} />;
}
