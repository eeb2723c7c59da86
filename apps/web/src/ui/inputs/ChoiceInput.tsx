import type { Wording } from '@kontor/domain/wording';
import { NativeSelect, type NativeSelectProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormat } from '#ui/texts';

interface Props extends Omit<NativeSelectProps, 'data'> {
  /** The label of each value, in the order shown. */
  choices: Readonly<Record<string, Wording | string>>;
}

/** For a handful of fixed values. It is the browser's own list, so typing a letter chooses. */
export function ChoiceInput({ choices, ...props }: Props): ReactNode {
  const format = useFormat();
  const data = Object.entries(choices).map(([value, label]) => ({
    value,
    label: typeof label === 'string' ? label : format.word(label),
  }));
  return <NativeSelect {...props} data={data} />;
}
