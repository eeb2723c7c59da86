import { validate } from '@kontor/contracts/endpoint';
import { importOptions, type ImportOptions } from '@kontor/contracts/exchange';
import { TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useFormat } from '#ui/texts';
import { useTexts } from './texts.ts';

interface Props {
  onChange: (change: ImportOptions) => void;
  /** False while the rows are mistyped, so that they are not imported after all. */
  onUnderstood: (understood: boolean) => void;
  disabled: boolean;
}

/** Applies on Enter or on leaving the field, since each change sends the file again. */
export function SkippedRows({ onChange, onUnderstood, disabled }: Props): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const [applied, setApplied] = useState('');
  const read = (text: string) => validate(importOptions, { skipRows: text || undefined });
  const [error] = read(applied).errors ?? [];

  function apply({ value }: HTMLInputElement): void {
    const text = value.trim();
    if (text === applied) return;
    setApplied(text);
    const options = read(text).value;
    onUnderstood(options !== undefined);
    if (options) onChange(options);
  }
  return (
    <TextInput
      w={260}
      ml="auto"
      disabled={disabled}
      aria-label={t('skipRows')}
      placeholder={t('skipRowsExample')}
      error={error && format.word(error.wording)}
      onBlur={({ currentTarget }) => apply(currentTarget)}
      onKeyDown={({ key, currentTarget }) => key === 'Enter' && apply(currentTarget)}
    />
  );
}
