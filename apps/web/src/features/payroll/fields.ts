import type { Field } from '@kontor/contracts/payroll';
import { STATES } from '@kontor/domain/payroll';
import type { UseFormReturnType } from '@mantine/form';
import { useFormat } from '#ui/texts';

export type Inputs = Pick<UseFormReturnType<Record<string, unknown>>, 'getInputProps'>;
type InputProps = ReturnType<Inputs['getInputProps']> & { label: string };

interface FieldProps<Name> {
  readonly field: (name: Name) => InputProps;
  readonly flag: (name: Name) => InputProps;
}

export const STATE_CHOICES = Object.fromEntries(STATES.map((state) => [state, state]));

export const FAMILY_BONUS_CHOICES = Object.fromEntries(
  [0, 25, 50, 75, 100].map((percent) => [percent, `${percent} %`]),
);

export const WHOLE_NUMBER = { hideControls: true, allowDecimal: false, allowNegative: false };

/** The props of a form's inputs, labelled as the change log labels them. */
export function useFields<Name extends string>(
  form: Inputs,
  labels: Record<Name, Field>,
): FieldProps<Name> {
  const format = useFormat();
  return {
    field: (name) => ({ label: format.word(labels[name].label), ...form.getInputProps(name) }),
    flag: (name) => ({
      label: format.word(labels[name].label),
      ...form.getInputProps(name, { type: 'checkbox' }),
    }),
  };
}
