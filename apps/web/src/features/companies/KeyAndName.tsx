import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { FieldRow, type FormValues } from '#ui/form';
import type { FieldsProps } from '#ui/master-data';

interface Props<Values extends FormValues> extends FieldsProps<Values> {
  field: 'code' | 'number';
  labels: [key: string, name: string];
}

/** The first row of a record whose key is typed once and then stays. */
export function KeyAndName<Values extends FormValues>(props: Props<Values>): ReactNode {
  const { form, isNew, field, labels } = props;
  return (
    <FieldRow shares={[1, 4]}>
      <TextInput
        label={labels[0]}
        readOnly={!isNew}
        data-autofocus
        {...form.getInputProps(field)}
      />
      <TextInput label={labels[1]} {...form.getInputProps('name')} />
    </FieldRow>
  );
}
